using Renderer.Core.Execution;
using Renderer.Core.Files;
using Renderer.Core.Geometry;
using Renderer.Core.Imaging.Textures;

namespace Renderer.Core.Scenes.CutOuts;

/// <summary>Cuts a mesh's triangles along a stencil. Those that show the same patch of it are cut once.</summary>
internal sealed class PatternCutter(Mesh mesh, TextureMap map, Stencil stencil, Workers workers)
{
    private readonly int[] _welded = Welding.FirstEqual(mesh.Positions);

    /// <summary>Where the edges of the welded mesh are cut, measured from their lower vertices.</summary>
    private readonly Dictionary<(int, int), SortedSet<int>> _joints = [];

    /// <summary>A pattern for each triangle; null if there would be more pieces than a scene may have.</summary>
    public Pattern[]? Cut()
    {
        var groups = Enumerable.Range(0, mesh.Triangles.Length).GroupBy(PatchOf)
            .Select(group => (Patch: group.Key, Triangles: group.ToArray())).ToArray();
        var cuts = new List<(Weights From, Weights To)>[groups.Length];
        if (!IsWithinLimit(groups))
            return null;
        workers.For(groups.Length, i =>
        {
            cuts[i] = [];
            if (groups[i].Patch is { } patch)
                Clip(patch, (from, to) => cuts[i].Add((from, to)));
        });

        // Across a seam of the texture the two sides of an edge are cut in different places, and each needs both.
        var ends = Array.ConvertAll(cuts, list => list.SelectMany(cut => new[] { cut.From, cut.To })
            .Where(end => end.Side() is not null).ToHashSet());
        for (int i = 0; i < groups.Length; i++)
        {
            foreach (int triangle in groups[i].Triangles)
                AddJoints(triangle, ends[i]);
        }

        var patterns = new Pattern[mesh.Triangles.Length];
        workers.For(groups.Length, i =>
        {
            var mask = groups[i].Patch is null ? null : stencil;
            var patch = groups[i].Patch ?? Patch.Of(default, default, default);
            Pattern? shared = null;
            foreach (int triangle in groups[i].Triangles)
            {
                workers.Cancellation.ThrowIfCancellationRequested();
                Weights[] more = [.. JointsOf(triangle).Where(joint => !ends[i].Contains(joint))];
                patterns[triangle] = more.Length > 0
                    ? Pattern.Of(mask, patch, cuts[i], more)
                    : shared ??= Pattern.Of(mask, patch, cuts[i], []);
            }
        });
        return patterns.Sum(pattern => (long)pattern.Pieces.Length) <= Limits.Triangles ? patterns : null;
    }

    /// <summary>Counts before anything is kept: there are about as many pieces as the outline has sides.</summary>
    private bool IsWithinLimit((Patch? Patch, int[] Triangles)[] groups)
    {
        double copies = 0, count = 0;
        foreach (var (shown, triangles) in groups)
        {
            workers.Cancellation.ThrowIfCancellationRequested();
            if (shown is not { } patch || stencil.Count == 0)
                continue;
            // A mask that is tiled far too often is not even counted.
            if ((copies += Math.Max(0, stencil.CopiesIn(patch.Box) - 9)) * stencil.Count > 4.0 * Limits.Triangles)
                return false;
            int sides = 0;
            Clip(patch, (_, _) => sides++);
            if ((count += (double)sides * triangles.Length) > Limits.Triangles)
                return false;
        }
        return true;
    }

    private void Clip(Patch patch, Action<Weights, Weights> add) => stencil.Visit(patch.Box, segment =>
    {
        if (patch.TryClip(segment, out var from, out var to))
            add(from, to);
    });

    /// <summary>Null for a triangle that has no place on the mask, and so stays solid.</summary>
    private Patch? PatchOf(int triangle)
    {
        if (mesh.TexCoordTriangles[triangle] is var corners && corners == Mesh.Flat)
            return null;
        var bitmap = (Bitmap)map.Texture;
        return Patch.Of(InTexels(corners.A), InTexels(corners.B), InTexels(corners.C));

        Vec2 InTexels(int corner)
        {
            var place = map.Direction(mesh.TexCoords[corner]) + map.Origin;
            return new(WithinReach(place.X * bitmap.Width), WithinReach(place.Y * bitmap.Height));
        }

        static double WithinReach(double x) => double.IsNaN(x) ? 0 : Math.Clamp(x, -Stencil.Reach, Stencil.Reach);
    }

    private (int From, int To) EdgeOf(int triangle, int side)
    {
        var (a, b, c) = mesh.Triangles[triangle];
        return side == 0 ? (_welded[a], _welded[b]) : side == 1 ? (_welded[b], _welded[c]) : (_welded[c], _welded[a]);
    }

    private void AddJoints(int triangle, HashSet<Weights> ends)
    {
        foreach (var end in ends)
        {
            var (side, along) = end.Side()!.Value;
            var (from, to) = EdgeOf(triangle, side);
            var edge = (Math.Min(from, to), Math.Max(from, to));
            if (!_joints.TryGetValue(edge, out var joints))
                _joints[edge] = joints = [];
            if (from != to)
                joints.Add(from < to ? along : Weights.Whole - along);
        }
    }

    private IEnumerable<Weights> JointsOf(int triangle)
    {
        for (int side = 0; side < 3; side++)
        {
            var (from, to) = EdgeOf(triangle, side);
            if (!_joints.TryGetValue((Math.Min(from, to), Math.Max(from, to)), out var joints))
                continue;
            foreach (int along in joints)
                yield return Weights.OnSide(side, from < to ? along : Weights.Whole - along);
        }
    }
}
