using System.Numerics;
using Renderer.Core.Execution;
using Renderer.Core.Geometry;
using Renderer.Core.Imaging;
using Renderer.Core.Materials;
using Renderer.Core.Scenes;
using Renderer.Core.Shading;

namespace Renderer.Shadows.Baking;

/// <summary>
/// A scene's surfaces as triangles with shared vertices, no T-vertices, and irradiance on both sides of each corner.
/// </summary>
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
        Array.ConvertAll(Triangles, t => PositionsOf(t.Corners)),
        Array.ConvertAll(Triangles, t => Patches[Corners[t.Corners.A].Patch].Triangle),
        Array.ConvertAll(Triangles, t => t.Marks));

    /// <summary>
    /// The irradiance at a corner of one side of a face. A face in umbra is dark up to its corners, whatever its
    /// neighbours have there.
    /// </summary>
    public Vector3 Received(int face, int corner, bool front) =>
        ((front ? Faces[face].Front : Faces[face].Back) & Region.Lit) == 0 ? default : LightAt(corner, front).Received;

    private CornerLight LightAt(int corner, bool front) => front ? Corners[corner].Front : Corners[corner].Back;

    private Triangle PositionsOf(Triangle corners) =>
        new(Corners[corners.A].Position, Corners[corners.B].Position, Corners[corners.C].Position);

    /// <summary>
    /// Lights points of <see cref="ToSoup"/> by interpolation, all lights at once. Highlights depend on the eye, so
    /// <paramref name="method"/>, which lit the mesh, finds them point by point.
    /// </summary>
    public sealed class Interpolator(LitMesh mesh, IIlluminator method) : IIlluminator
    {
        private readonly Highlights _highlight = new();

        public int LightCount => 1;

        public void AddLight(
            int light, ReadOnlySpan<SurfacePoint> points, Span<Irradiance> results, Highlights? highlights)
        {
            for (int i = 0; i < points.Length; i++)
            {
                var ((a, b, c), faceIndex, _) = mesh.Triangles[points[i].Triangle];
                var face = mesh.Faces[faceIndex];
                var weights = Polygon.Weights(points[i].Position, At(a), At(b), At(c));
                bool isFront = face.Shape.Plane.Normal.Dot(points[i].Normal) > 0;
                Add(ref results[i], faceIndex, a, isFront, 1 - weights.X - weights.Y);
                Add(ref results[i], faceIndex, b, isFront, weights.X);
                Add(ref results[i], faceIndex, c, isFront, weights.Y);
                results[i].Region = isFront ? face.Front : face.Back;
                if (highlights is not null && highlights.Lobes[i].Exists)
                    highlights.Radiance[i] += Highlight(points[i], highlights.Lobes[i]);
            }
        }

        public void ReportCounters(RenderStatistics statistics)
        {
        }

        private Rgb Highlight(in SurfacePoint point, in Lobe lobe)
        {
            _highlight.Reset(1);
            _highlight.Lobes[0] = lobe;
            Irradiance unused = default;
            // The point's own normal is that of the flat face.
            var shaded = new SurfacePoint(point.Position, lobe.ToWorld(new(0, 0, 1)), point.Triangle);
            method.Illuminate([shaded], new(ref unused), _highlight);
            return _highlight.Radiance[0];
        }

        private Vec3 At(int corner) => mesh.Positions[mesh.Corners[corner].Position];

        private void Add(ref Irradiance sum, int face, int corner, bool isFront, double weight)
        {
            weight = weight > 0 ? Math.Min(weight, 1) : 0;
            sum.Received += CornerLight.Unpack(mesh.Received(face, corner, isFront)) * weight;
            sum.Unshadowed += CornerLight.Unpack(mesh.LightAt(corner, isFront).Unshadowed) * weight;
        }
    }
}
