using Renderer.Core.Execution;
using Renderer.Core.Geometry;
using Renderer.Core.Scenes.CutOuts;

namespace Renderer.Core.Scenes;

/// <summary>Everything that can be seen in a scene, as one list of triangles in world space.</summary>
internal sealed class TriangleSoup
{
    private readonly Vec3[] _normals = [];
    private readonly Triangle[] _normalTriangles = [];
    private readonly EdgeMarks[] _marks = [];

    public TriangleSoup(Scene scene, Workers? workers = null)
        : this([
            .. CutOut.Apply(scene.Objects, workers)
                .Select(item => (item, new Finish(item.Material.Color, default, item.CastsShadow))),
            .. scene.Lights.Where(light => light.Visible).Select(light => Panel(light, scene)),
        ])
    {
        var lights = scene.LightExtent
            ?? scene.Lights.Aggregate(Bounds.Empty, (all, light) => all.Including(Bounds.Of(light.Vertices)));
        Tolerance = new(scene.Extent ?? Bounds, lights);
    }

    private TriangleSoup(List<(SceneObject Object, Finish Finish)> parts)
    {
        Objects = [.. parts.Select(part => part.Object)];
        Finishes = [.. parts.Select(part => part.Finish)];
        Positions = new Vec3[parts.Sum(part => part.Object.Mesh.Positions.Length)];
        Triangles = new Triangle[parts.Sum(part => part.Object.Mesh.Triangles.Length)];
        Parts = new int[Triangles.Length];
        _normals = new Vec3[parts.Sum(part => IsSmooth(part.Object) ? part.Object.Mesh.Normals.Length : 0)];
        _normalTriangles = new Triangle[_normals.Length > 0 ? Triangles.Length : 0];
        Array.Fill(_normalTriangles, Mesh.Flat);

        int vertex = 0, triangle = 0, normal = 0;
        for (int part = 0; part < parts.Count; part++)
        {
            var item = parts[part].Object;
            Parts.AsSpan(triangle, item.Mesh.Triangles.Length).Fill(part);
            CopyTriangles(item, vertex, triangle);
            if (IsSmooth(item))
            {
                CopyNormals(item, normal, triangle);
                normal += item.Mesh.Normals.Length;
            }
            vertex += item.Mesh.Positions.Length;
            triangle += item.Mesh.Triangles.Length;
        }

        // Files often hold stray vertices that no face uses.
        var bounds = Bounds.Empty;
        foreach (var (a, b, c) in Triangles)
            bounds = bounds.Including(Positions[a]).Including(Positions[b]).Including(Positions[c]);
        Bounds = bounds;
    }

    private TriangleSoup(TriangleSoup original, Vec3[] positions, Triangle[] triangles, int[] parts, EdgeMarks[] marks)
    {
        Objects = original.Objects;
        Finishes = original.Finishes;
        Bounds = original.Bounds;
        Tolerance = original.Tolerance;
        Positions = positions;
        Triangles = triangles;
        Parts = parts;
        _marks = marks;
    }

    public Vec3[] Positions { get; }

    public Triangle[] Triangles { get; }

    /// <summary>For each triangle, its index in <see cref="Objects"/> and <see cref="Finishes"/>.</summary>
    public int[] Parts { get; }

    /// <summary>The scene's objects, then its visible lights.</summary>
    public SceneObject[] Objects { get; }

    public Finish[] Finishes { get; }

    public Bounds Bounds { get; }

    public Tolerance Tolerance { get; private init; }

    /// <summary>The triangles of the objects with keyframes, or of those without, in the same order.</summary>
    public TriangleSoup Subset(bool animated) => Array.TrueForAll(Objects, item => item.IsAnimated == animated)
        ? this
        : new([.. Objects.Zip(Finishes).Where(part => part.First.IsAnimated == animated)]) { Tolerance = Tolerance };

    /// <summary>The triangles that block light.</summary>
    public Triangle[] ShadowCasters() => Array.TrueForAll(Finishes, finish => finish.CastsShadow)
        ? Triangles
        : [.. Triangles.Where((_, triangle) => Finishes[Parts[triangle]].CastsShadow)];

    /// <summary>
    /// The same surfaces as other, flat triangles; <paramref name="sources"/> gives each one a triangle of this soup to
    /// look like.
    /// </summary>
    public TriangleSoup Retessellated(Vec3[] positions, Triangle[] triangles, int[] sources, EdgeMarks[] marks) =>
        new(this, positions, triangles, Array.ConvertAll(sources, source => Parts[source]), marks);

    public EdgeMarks MarksOf(int triangle) => _marks.Length > 0 ? _marks[triangle] : default;

    public bool IsSmooth(int triangle) => _normalTriangles.Length > 0 && _normalTriangles[triangle].A >= 0;

    /// <summary>Whether two coplanar triangles have one finish and one shading normal throughout.</summary>
    public bool AreShadedAlike(int one, int other) =>
        Parts[one] == Parts[other] && ConstantNormal(one) is { } normal && normal == ConstantNormal(other);

    /// <summary>
    /// The corner normals of a smooth triangle, blended by the weights of its second and third corners, on the side of
    /// <paramref name="face"/>.
    /// </summary>
    public Vec3 ShadingNormal(int triangle, Vec2 weights, Vec3 face)
    {
        var (a, b, c) = _normalTriangles[triangle];
        Vec3 normal = _normals[a] * (1 - weights.X - weights.Y) + _normals[b] * weights.X + _normals[c] * weights.Y;
        double length = normal.Length;
        return length > 1e-6 ? normal * (Math.CopySign(1, normal.Dot(face)) / length) : face;
    }

    private static bool IsSmooth(SceneObject item) => item.Smooth && item.Mesh.NormalTriangles.Length > 0;

    private static (SceneObject, Finish) Panel(Light light, Scene scene)
    {
        var (mesh, radiance) = light.Surface()!.Value;
        return (
            new(light.Name, mesh) { CastsShadow = false, IsAnimated = scene.LightExtent is not null },
            new(default, radiance, false));
    }

    private static Triangle Shifted(Triangle t, int by) => new(t.A + by, t.B + by, t.C + by);

    // Zero for a flat triangle; null where the normal varies.
    private Vec3? ConstantNormal(int triangle)
    {
        if (!IsSmooth(triangle))
            return default(Vec3);
        var (a, b, c) = _normalTriangles[triangle];
        return _normals[a] == _normals[b] && _normals[a] == _normals[c] ? _normals[a] : null;
    }

    private void CopyTriangles(SceneObject item, int firstVertex, int firstTriangle)
    {
        var (mesh, transform) = (item.Mesh, item.Transform);
        for (int i = 0; i < mesh.Positions.Length; i++)
            Positions[firstVertex + i] = transform.Point(mesh.Positions[i]);
        for (int i = 0; i < mesh.Triangles.Length; i++)
            Triangles[firstTriangle + i] = Shifted(mesh.Triangles[i], firstVertex);
    }

    private void CopyNormals(SceneObject item, int firstNormal, int firstTriangle)
    {
        var (mesh, transform) = (item.Mesh, item.Transform);
        for (int i = 0; i < mesh.Normals.Length; i++)
        {
            var normal = transform.Normal(mesh.Normals[i]).Normalized();
            _normals[firstNormal + i] = normal.IsFinite ? normal : default;
        }
        for (int i = 0; i < mesh.NormalTriangles.Length; i++)
        {
            if (mesh.NormalTriangles[i] != Mesh.Flat)
                _normalTriangles[firstTriangle + i] = Shifted(mesh.NormalTriangles[i], firstNormal);
        }
    }
}
