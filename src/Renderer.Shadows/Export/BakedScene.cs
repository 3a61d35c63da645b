using System.Numerics;
using Renderer.Core.Geometry;
using Renderer.Core.Imaging;
using Renderer.Core.Materials;
using Renderer.Core.Scenes;
using Renderer.Shadows.Baking;

namespace Renderer.Shadows.Export;

/// <summary>
/// A lit mesh as the files take it: by object and patch, with the colours that a picture shows. Each patch has a main
/// side, the same throughout a <see cref="Shell"/>: the outside of a solid, and otherwise the one that gets more light.
/// </summary>
internal sealed class BakedScene
{
    // A side is dark if it gets less than this share of the other's light, which leaves room for rounding.
    private const double Dark = 1e-9;

    private readonly Rgb _ambient;
    private readonly DisplayTransform _display;
    private readonly MeshTriangle[] _triangles;
    private readonly int[] _firstTriangles;
    private readonly (bool FrontIsMain, bool IsSolid)[] _sides;

    // By corner; empty if no part varies.
    private readonly (Rgb Color, Rgb Emission)[] _paints;

    public BakedScene(Scene scene, LitMesh mesh, RenderOptions options)
    {
        (Mesh, _ambient, _display) = (mesh, scene.Ambient, new(options.Encoding));
        AspectRatio = (double)options.Width / options.Height;
        Camera = scene.Camera ?? Camera.Framing(mesh.Source.Bounds, AspectRatio);
        Names =
        [
            .. scene.Objects.Select(item => item.Name),
            .. scene.Lights.Where(light => light.Visible).Select(light => light.Name),
        ];
        (_triangles, _firstTriangles) = SortByPatch(mesh);
        Patches = Enumerable.Range(0, mesh.Patches.Length).ToLookup(PartOf);
        _sides = ChooseSides();
        _paints = Array.Exists(mesh.Source.Finishes, finish => finish.Varies) ? SamplePaints() : [];
    }

    public LitMesh Mesh { get; }

    public Camera Camera { get; }

    public double AspectRatio { get; }

    /// <summary>By part: the scene's objects, then its visible lights.</summary>
    public string[] Names { get; }

    /// <summary>By part.</summary>
    public ILookup<int, int> Patches { get; }

    public int PartOf(int patch) => Mesh.Source.Parts[Mesh.Patches[patch].Triangle];

    public ReadOnlySpan<MeshTriangle> TrianglesOf(int patch) =>
        _triangles.AsSpan(_firstTriangles[patch].._firstTriangles[patch + 1]);

    public Vec3 PositionOf(int corner) => Mesh.Positions[Mesh.Corners[corner].Position];

    public bool FrontIsMain(int patch) => _sides[patch].FrontIsMain;

    /// <summary>Whether the other side is inside a closed shell that holds neither light nor the camera.</summary>
    public bool IsSolid(int patch) => _sides[patch].IsSolid;

    /// <summary>The unit normal on the main side.</summary>
    public Vec3 NormalOf(int patch) => Mesh.Patches[patch].Shape.Plane.Normal * (FrontIsMain(patch) ? 1 : -1);

    /// <summary>A corner's finish, with its textures and vertex colours looked up.</summary>
    public Finish FinishAt(int corner)
    {
        var finish = Mesh.Source.Finishes[PartOf(Mesh.Corners[corner].Patch)];
        return finish.Varies
            ? finish with { Color = _paints[corner].Color, Emission = _paints[corner].Emission }
            : finish;
    }

    /// <summary>The values, from 0 to 1, that a PNG has for one side of a finish under some irradiance.</summary>
    public Vector3 Display(in Finish finish, Vector3 irradiance, bool front)
    {
        var (r, g, b) = finish.Radiance(CornerLight.Unpack(irradiance), _ambient, front);
        Span<float> display = stackalloc float[3];
        _display.Apply([(float)r, (float)g, (float)b], display, channels: 3);
        return new(display);
    }

    private static (MeshTriangle[] Triangles, int[] Firsts) SortByPatch(LitMesh mesh)
    {
        var firsts = new int[mesh.Patches.Length + 1];
        foreach (var triangle in mesh.Triangles)
            firsts[mesh.Corners[triangle.Corners.A].Patch + 1]++;
        for (int patch = 1; patch < firsts.Length; patch++)
            firsts[patch] += firsts[patch - 1];

        int[] next = [.. firsts];
        var sorted = new MeshTriangle[mesh.Triangles.Length];
        foreach (var triangle in mesh.Triangles)
            sorted[next[mesh.Corners[triangle.Corners.A].Patch]++] = triangle;
        return (sorted, firsts);
    }

    private (Rgb, Rgb)[] SamplePaints()
    {
        var (sampler, paints) = (new MaterialSampler(Mesh.Source), new (Rgb, Rgb)[Mesh.Corners.Length]);
        double[] areas = new double[paints.Length];
        foreach (var ((a, b, c), _, _) in _triangles)
        {
            double area = (PositionOf(b) - PositionOf(a)).Cross(PositionOf(c) - PositionOf(a)).Length / 2;
            foreach (int corner in (ReadOnlySpan<int>)[a, b, c])
                areas[corner] += area / 3;
        }
        for (int corner = 0; corner < paints.Length; corner++)
        {
            // Filtered over the area that the corner stands for, or a fine texture would alias into blotches.
            int patch = Mesh.Corners[corner].Patch;
            Vec3 normal = NormalOf(patch);
            var look = sampler.At(
                Mesh.Patches[patch].Triangle, PositionOf(corner), normal, normal, Math.Sqrt(areas[corner]));
            paints[corner] = (look.Color, look.Emission);
        }
        return paints;
    }

    private (bool FrontIsMain, bool IsSolid)[] ChooseSides()
    {
        var shells = Shell.Of(Mesh.Source, Camera);
        var sides = new (bool, bool)[Mesh.Patches.Length];
        foreach (var patches in Enumerable.Range(0, sides.Length).GroupBy(i => shells[Mesh.Patches[i].Triangle]))
        {
            var shell = patches.Key;
            double front = patches.Sum(patch => Flux(patch, true)), back = patches.Sum(patch => Flux(patch, false));
            bool isSolid = shell.ShutsOutCamera && (shell.FacesOut ? back <= Dark * front : front <= Dark * back);
            bool emits = Mesh.Source.Finishes[PartOf(patches.First())].Emission != default;
            foreach (int patch in patches)
                sides[patch] = (isSolid ? shell.FacesOut : emits || front >= back, isSolid);
        }
        return sides;
    }

    /// <summary>In proportion to the light that one side of a patch receives.</summary>
    private double Flux(int patch, bool front)
    {
        double flux = 0;
        foreach (var ((a, b, c), face, _) in TrianglesOf(patch))
        {
            var sum = Mesh.Received(face, a, front) + Mesh.Received(face, b, front) + Mesh.Received(face, c, front);
            flux += (PositionOf(b) - PositionOf(a)).Cross(PositionOf(c) - PositionOf(a)).Length * Vector3.Sum(sum);
        }
        return flux;
    }
}
