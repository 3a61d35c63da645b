using Renderer.Core.Formats.Models;
using Renderer.Core.Geometry;
using Renderer.Core.Scenes;
using Renderer.Core.Scenes.CutOuts;
using Renderer.Core.Scenes.Emitters;

namespace Renderer.Core.Formats.SceneFiles;

/// <summary>Turns placed models into a scene's objects, the lights that they carry, and their animation.</summary>
internal static class Cast
{
    /// <summary>About the most triangles that are posed to measure an animation; more make it skip frames.</summary>
    private const double PosingBudget = 1e7;

    private const int FewestPoses = 8;

    /// <summary>Adds to a scene that has all else. The lights come after its own.</summary>
    public static Scene Enter(Scene stage, List<Placement> placements, Timeline timeline, ModelContext context)
    {
        foreach (var placed in placements)
            timeline.AddModel(placed, context.Warnings);
        var (animation, cancellation) = (timeline.Animation, context.Workers.Cancellation);
        List<Actor> actors = [.. placements.SelectMany(placed => placed.Actors(animation))];
        CutOut.WarnOfClearMasks(actors, context.Warnings);
        List<Actor> moving = actors.FindAll(actor => actor.At is not null);

        // Frame by frame, so that a model is posed once for all its parts.
        int[] frames = FramesToMeasure(placements, animation);
        foreach (int frame in frames)
        {
            cancellation.ThrowIfCancellationRequested();
            foreach (var actor in moving.Where(actor => frame <= actor.LastMove || frame == frames[^1]))
                actor.Observe(frame);
        }

        List<(Func<int, Light> At, bool Moves)> carried =
        [
            .. placements.SelectMany(placed => placed.Lights(animation)),
            .. EmitterLights.Of(actors, context.Warnings, cancellation),
        ];
        animation = animation with
        {
            Objects = [.. actors.Index().Where(a => a.Item.At is not null).Select(a => (a.Index, a.Item.At!))],
            Sweep = moving.Aggregate(Bounds.Empty, (all, actor) => all.Including(actor.Extent)),
            Lights =
            [
                .. animation.Lights,
                .. carried.Index().Where(l => l.Item.Moves).Select(l => (stage.Lights.Count + l.Index, l.Item.At)),
            ],
        };

        bool moves = animation.Objects.Count + animation.Lights.Count > 0;
        var objects = actors.ConvertAll(actor => actor.First);
        List<Light> lights = [.. stage.Lights, .. carried.Select(light => light.At(1))];
        LightsSection.WarnOfTightShades(lights, objects, context.Warnings, cancellation);
        return new(stage)
        {
            Objects = objects,
            Lights = lights,
            Animation = animation,
            Extent = moves ? animation.Sweep.Including(ExtentOfStill(actors)) : null,
            LightExtent = moves ? timeline.LightExtent.Including(ExtentOf(carried, frames, cancellation)) : null,
            RestPose = placements.Exists(placed => placed.Model.At is not null)
                ? [.. placements.SelectMany(placed => placed.RestPose())]
                : null,
            Sources = [.. stage.Sources.Union(context.Sources)],
            Warnings = [.. context.Warnings.Distinct()],
        };
    }

    private static int[] FramesToMeasure(List<Placement> placements, Animation animation)
    {
        const int PartCost = 10;
        int last = placements.Max(placed => (int?)placed.LastMove(animation)) ?? 1;
        double cost = placements.Sum(placed => (double)placed.LastMove(animation)
            * placed.Model.Objects.Sum(part => PartCost + (part.IsAnimated ? part.Mesh.Triangles.Length : 0.0)));
        int count = (int)Math.Min(last, Math.Max(FewestPoses, last * PosingBudget / Math.Max(1, cost)));
        return [.. Enumerable.Range(0, count).Select(i => 1 + (int)((last - 1L) * i / Math.Max(1, count - 1)))];
    }

    private static Bounds ExtentOfStill(List<Actor> actors) => actors.Where(actor => actor.At is null)
        .Aggregate(Bounds.Empty, (all, actor) => all.Including(actor.First.Mesh.BoundsUnder(actor.First.Transform)));

    private static Bounds ExtentOf(
        List<(Func<int, Light> At, bool Moves)> lights, int[] frames, CancellationToken cancellation)
    {
        var extent = Bounds.Empty;
        foreach (int frame in frames)
        {
            cancellation.ThrowIfCancellationRequested();
            foreach (var (at, _) in lights.Where(light => light.Moves || frame == 1))
                extent = extent.Including(Bounds.Of(at(frame).Vertices));
        }
        return extent;
    }
}
