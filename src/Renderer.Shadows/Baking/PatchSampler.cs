using Renderer.Core.Execution;
using Renderer.Core.Geometry;
using Renderer.Core.Scenes;
using Renderer.Core.Shading;

namespace Renderer.Shadows.Baking;

/// <summary>Computes the irradiance on both sides of points of patches, on all threads.</summary>
internal sealed class PatchSampler(
    TriangleSoup soup, Patch[] patches, Func<IIlluminator> createIlluminator, Workers workers,
    RenderStatistics statistics)
{
    private const int BatchSize = 256;

    // Light jumps at a patch's border, so it is taken this far inside: enough to clear a wall that leans over the
    // border.
    private readonly double _inset = 128 * soup.Tolerance.Lift;
    private readonly (Vec3 Center, Plane[] Fences)[] _borders =
        Array.ConvertAll(patches, patch => (patch.Shape.Center, FencesOf(patch.Shape)));

    /// <summary>
    /// Samples <paramref name="count"/> places, and hands each one's front and back to <paramref name="store"/> on any
    /// thread.
    /// </summary>
    public void Sample(
        int count, Func<int, (Vec3 Position, int Patch)> place, Action<int, CornerLight, CornerLight> store)
    {
        statistics.Count("mesh_samples", count);
        statistics.Time("illuminate", () => workers.For(
            (count + BatchSize - 1) / BatchSize,
            () => (
                Illuminator: createIlluminator(),
                Points: new SurfacePoint[2 * BatchSize],
                Light: new Irradiance[2 * BatchSize]),
            (state, batch) =>
            {
                int first = batch * BatchSize, size = Math.Min(BatchSize, count - first);
                for (int i = 0; i < size; i++)
                {
                    var (position, patch) = place(first + i);
                    (state.Points[2 * i], state.Points[2 * i + 1]) = SidesAt(position, patch);
                }
                state.Illuminator.Illuminate(state.Points.AsSpan(0, 2 * size), state.Light.AsSpan(0, 2 * size));
                for (int i = 0; i < size; i++)
                    store(first + i, Pack(state.Light[2 * i]), Pack(state.Light[2 * i + 1]));
            }));
    }

    private static Plane[] FencesOf(ConvexPolygon shape) => [.. shape.Vertices.Select((_, i) => shape.Fence(i))];

    private static CornerLight Pack(in Irradiance light) =>
        new(CornerLight.Pack(light.Received), CornerLight.Pack(light.Unshadowed));

    private (SurfacePoint Front, SurfacePoint Back) SidesAt(Vec3 position, int patch)
    {
        var (center, fences) = _borders[patch];
        double inwards = 0;
        foreach (var fence in fences)
        {
            double height = fence.Height(position);
            if (height > -_inset)
                inwards = Math.Max(inwards, (height + _inset) / Math.Max(height - fence.Height(center), _inset));
        }
        var (plane, triangle) = (patches[patch].Shape.Plane, patches[patch].Triangle);
        position += (center - position) * Math.Min(inwards, 1);
        position -= plane.Normal * plane.Height(position);

        Vec3 normal = plane.Normal;
        if (soup.IsSmooth(triangle))
        {
            var (a, b, c) = soup.Triangles[triangle];
            var weights = Polygon.Weights(position, soup.Positions[a], soup.Positions[b], soup.Positions[c]);
            normal = soup.ShadingNormal(triangle, weights, plane.Normal);
        }
        Vec3 lift = plane.Normal * soup.Tolerance.Lift;
        return (new(position + lift, normal, triangle), new(position - lift, -normal, triangle));
    }
}
