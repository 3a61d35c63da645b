using Renderer.Core.Geometry;
using Renderer.Core.Scenes;
using Renderer.Core.Shading;
using Renderer.Core.Shading.Round;

namespace Renderer.Shadows.Baking;

/// <summary>Classifies by the windows of a sphere light together. Being behind one of them is no shadow.</summary>
internal sealed class HullSplitter((Plane Plane, IRegionSplitter Splitter)[] windows, double epsilon) : IRegionSplitter
{
    public bool IsPointLight => false;

    /// <summary>The splitters for a scene's lights, given those for each piece of each emitter.</summary>
    public static IRegionSplitter[] Group(LightWindows windows, IRegionSplitter[][] pieces, double epsilon) =>
    [
        .. windows.Lights.SelectMany((light, index) =>
        {
            var (first, count) = windows.Of(index);
            var own = Enumerable.Range(first, count).SelectMany(
                emitter => pieces[emitter], (emitter, splitter) => (windows.Emitters[emitter].Vertices, splitter));
            return light is SphereLight
                ? [new HullSplitter([.. own.Select(w => (new ConvexPolygon(w.Vertices).Plane, w.splitter))], epsilon)]
                : own.Select(window => window.splitter);
        }),
    ];

    public List<(ConvexPolygon Piece, Region Region)> Classify(int polygon, ConvexPolygon receiver, Side side)
    {
        List<(ConvexPolygon Piece, Region Region)> parts = [(receiver, Region.None)];
        foreach (var (plane, splitter) in windows)
        {
            List<(ConvexPolygon, Region)> split = [];
            foreach (var (piece, region) in parts)
            {
                var front = piece.Clip(plane, epsilon);
                if (front != piece)
                    split.Add((front is null ? piece : piece.Split(plane, epsilon).Back, region));
                if (front is not null)
                    split.AddRange(splitter.Classify(polygon, front, side).Select(p => (p.Piece, p.Region | region)));
            }
            parts = split;
        }
        // What is behind them all is inside the hull, and lit unless it is inside the sphere too.
        return parts.ConvertAll(part => part.Region == Region.None ? (part.Piece, Region.Penumbra) : part);
    }
}
