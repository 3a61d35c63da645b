using System.Runtime.InteropServices;
using Renderer.Core.Execution;
using Renderer.Core.Scenes;
using Renderer.Shadows.Partitioning;

namespace Renderer.Shadows.Meshing;

/// <summary>Finds the events and the faces of tiles, on all threads and within a budget.</summary>
/// <param name="Budgets">For one call.</param>
/// <param name="Workers">The threads.</param>
/// <param name="Statistics">Receives times and counts.</param>
/// <param name="LeftOut">A kind of event to ignore, with which tests show that it is needed.</param>
internal sealed record TileMesher(
    Budgets Budgets, Workers Workers, RenderStatistics Statistics, EdgeMark? LeftOut = null)
{
    /// <summary>Meshes the tiles, and leaves them in the order in which it took them.</summary>
    public void Mesh(List<Tile> tiles)
    {
        Meter tests = new(Budgets.Events, Workers.Cancellation), faces = new(Budgets.Faces, Workers.Cancellation);
        long events = 0, chords = 0;
        // The most crowded first, so that no thread is left with one at the end.
        Tile[] jobs = [.. tiles.OrderByDescending(tile => tile.Blockers.Length)];
        jobs.CopyTo(CollectionsMarshal.AsSpan(tiles));
        Statistics.Time("events_and_faces", () => Workers.For(jobs.Length, () => 0, (_, i) =>
        {
            var blockers = new Blockers(jobs[i].Light, jobs[i].Shape, jobs[i].Blockers, jobs[i].Epsilon);
            var found = EventFinder.Find(blockers, tests.Spend);
            found.RemoveAll(piece => piece.Kind == LeftOut);
            Interlocked.Add(ref events, found.Count);
            Interlocked.Add(ref chords, found.Count(piece => piece.Kind == EdgeMark.ThreeEdges));
            new FaceCutter(blockers, found, () => faces.Spend(1)).Cut(jobs[i].Node);
        }));
        Statistics.Count("mesh_tiles", jobs.Length);
        Statistics.Count("event_tests", tests.Spent);
        Statistics.Count("straight_events", events - chords);
        Statistics.Count("conic_chords", chords);
        Statistics.Count("mesh_faces", faces.Spent);
    }
}
