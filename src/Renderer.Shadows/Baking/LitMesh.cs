using Renderer.Core.Execution;
using Renderer.Core.Geometry;
using Renderer.Core.Scenes;
using Renderer.Core.Shading;

namespace Renderer.Shadows.Baking;

/// <summary>A scene's surfaces as triangles with shared vertices, no T-vertices, and irradiance on both sides of each corner.</summary>
internal sealed class LitMesh
{
    /// <summary>The triangles that the mesh was made from, with their finishes.</summary>
    public required TriangleSoup Source { get; init; }

    public required Patch[] Patches { get; init; }

    public required MeshFace[] Faces { get; init; }

    public required Vec3[] Positions { get; init; }

    public required MeshCorner[] Corners { get; init; }

    /// <summary>Counter-clockwise, seen from the front.</summary>
    public required MeshTriangle[] Triangles { get; init; }

    /// <summary>The mesh as the rasteriser takes it, with its triangles in the same order.</summary>
    public TriangleSoup ToSoup() => Source.Retessellated(
        Positions,
        Array.ConvertAll(Triangles, t => new Triangle(Corners[t.Corners.A].Position, Corners[t.Corners.B].Position, Corners[t.Corners.C].Position)),
        Array.ConvertAll(Triangles, t => Patches[Corners[t.Corners.A].Patch].Triangle),
        Array.ConvertAll(Triangles, t => t.Marks));

    /// <summary>Lights points of <see cref="ToSoup"/> by interpolation, all lights at once.</summary>
    public sealed class Interpolator(LitMesh mesh) : IIlluminator
    {
        public int LightCount => 1;

        public void AddLight(int light, ReadOnlySpan<SurfacePoint> points, Span<Irradiance> results)
        {
            for (int i = 0; i < points.Length; i++)
            {
                var ((a, b, c), faceIndex, _) = mesh.Triangles[points[i].Triangle];
                var face = mesh.Faces[faceIndex];
                var weights = Polygon.Weights(points[i].Position, At(a), At(b), At(c));
                bool isFront = face.Shape.Plane.Normal.Dot(points[i].Normal) > 0;
                Add(ref results[i], a, isFront, 1 - weights.X - weights.Y);
                Add(ref results[i], b, isFront, weights.X);
                Add(ref results[i], c, isFront, weights.Y);
                results[i].Region = isFront ? face.Front : face.Back;
                if (!results[i].Region.HasFlag(Region.Lit))
                    results[i].Received = default;
            }
        }

        public void ReportCounters(RenderStatistics statistics)
        {
        }

        private Vec3 At(int corner) => mesh.Positions[mesh.Corners[corner].Position];

        private void Add(ref Irradiance sum, int corner, bool isFront, double weight)
        {
            var light = isFront ? mesh.Corners[corner].Front : mesh.Corners[corner].Back;
            weight = weight > 0 ? Math.Min(weight, 1) : 0;
            sum.Received += CornerLight.Unpack(light.Received) * weight;
            sum.Unshadowed += CornerLight.Unpack(light.Unshadowed) * weight;
        }
    }
}
