using Renderer.Core.Execution;
using Renderer.Core.Geometry;
using Renderer.Core.Imaging;
using Renderer.Core.Scenes.CutOuts;

namespace Renderer.Core.Scenes;

/// <summary>Everything that can be seen in a scene, as one list of triangles in world space.</summary>
internal sealed class TriangleSoup
{
    private readonly Vec3[] _normals = [];
    private readonly Triangle[] _normalTriangles = [];
    private readonly EdgeMarks[] _marks = [];
    private readonly int[] _firstTriangles = [], _originals = [];

    public TriangleSoup(Scene scene, Workers? workers = null)
        : this([
            .. CutOut.Apply(scene.Objects, workers),
            .. scene.Lights.Where(light => light.Visible).Select(light => Panel(light, scene)),
        ])
    {
        var lights = scene.LightExtent
            ?? scene.Lights.Aggregate(Bounds.Empty, (all, light) => all.Including(Bounds.Of(light.Vertices)));
        Tolerance = new(scene.Extent ?? Bounds, lights);
    }

    private TriangleSoup(SceneObject[] parts)
    {
        (Objects, Finishes, Original) = (parts, Array.ConvertAll(parts, Finish.Of), this);
        _firstTriangles = new int[parts.Length];
        Positions = LargeArray.Uninitialized<Vec3>(parts.Sum(part => part.Mesh.Positions.Length));
        Triangles = LargeArray.Uninitialized<Triangle>(parts.Sum(part => part.Mesh.Triangles.Length));
        Parts = LargeArray.Uninitialized<int>(Triangles.Length);
        _normals = new Vec3[parts.Sum(part => IsSmooth(part) ? part.Mesh.Normals.Length : 0)];
        _normalTriangles = new Triangle[_normals.Length > 0 ? Triangles.Length : 0];
        Array.Fill(_normalTriangles, Mesh.Flat);

        int vertex = 0, triangle = 0, normal = 0;
        for (int part = 0; part < parts.Length; part++)
        {
            var item = parts[part];
            _firstTriangles[part] = triangle;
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

    private TriangleSoup(
        TriangleSoup original, Vec3[] positions, Triangle[] triangles, int[] sources, EdgeMarks[] marks)
    {
        Objects = original.Objects;
        Finishes = original.Finishes;
        Bounds = original.Bounds;
        Tolerance = original.Tolerance;
        Positions = positions;
        Triangles = triangles;
        Parts = Array.ConvertAll(sources, source => original.Parts[source]);
        (Original, _originals) = (original, sources);
        _marks = marks;
    }

    public Vec3[] Positions { get; }

    public Triangle[] Triangles { get; }

    /// <summary>For each triangle, its index in <see cref="Objects"/> and <see cref="Finishes"/>.</summary>
    public int[] Parts { get; }

    /// <summary>The scene's objects, then its visible lights.</summary>
    public SceneObject[] Objects { get; }

    public Finish[] Finishes { get; }

    /// <summary>The soup that this one was cut from, or else itself.</summary>
    public TriangleSoup Original { get; }

    public bool IsRetessellated => Original != this;

    public bool HasSmoothTriangles => _normalTriangles.Length > 0;

    public Bounds Bounds { get; }

    public Tolerance Tolerance { get; private init; }

    /// <summary>The triangles of the objects with keyframes, or of those without, in the same order.</summary>
    public TriangleSoup Subset(bool animated) => Array.TrueForAll(Objects, item => item.IsAnimated == animated)
        ? this
        : new(Array.FindAll(Objects, item => item.IsAnimated == animated)) { Tolerance = Tolerance };

    /// <summary>The triangles that block light.</summary>
    public Triangle[] ShadowCasters() => Array.TrueForAll(Finishes, finish => finish.CastsShadow)
        ? Triangles
        : [.. Triangles.Where((_, triangle) => Finishes[Parts[triangle]].CastsShadow)];

    /// <summary>
    /// The same surfaces as other, flat triangles; <paramref name="sources"/> gives each one a triangle of this soup to
    /// look like.
    /// </summary>
    public TriangleSoup Retessellated(Vec3[] positions, Triangle[] triangles, int[] sources, EdgeMarks[] marks) =>
        new(this, positions, triangles, sources, marks);

    /// <summary>The triangle of <see cref="Original"/> that one looks like.</summary>
    public int OriginalOf(int triangle) => _originals.Length > 0 ? _originals[triangle] : triangle;

    public (Vec3 A, Vec3 B, Vec3 C) CornersOf(int triangle) =>
        (Positions[Triangles[triangle].A], Positions[Triangles[triangle].B], Positions[Triangles[triangle].C]);

    /// <summary>The normal of a triangle's front, times twice its area.</summary>
    public Vec3 CrossOf(int triangle)
    {
        var (a, b, c) = CornersOf(triangle);
        return (b - a).Cross(c - a);
    }

    /// <summary>The corner normals of a smooth triangle.</summary>
    public (Vec3 A, Vec3 B, Vec3 C) NormalsOf(int triangle)
    {
        var (a, b, c) = _normalTriangles[triangle];
        return (_normals[a], _normals[b], _normals[c]);
    }

    /// <summary>An original triangle's mesh, and its corners' positions and texture coordinates there.</summary>
    public (Mesh Mesh, Triangle Positions, Triangle TexCoords) MeshCornersOf(int triangle)
    {
        var (item, index) = (Objects[Parts[triangle]], triangle - _firstTriangles[Parts[triangle]]);
        var (mesh, mirrors) = (item.Mesh, item.Transform.Mirrors);
        var mapped = mesh.TexCoordTriangles.Length > 0 ? mesh.TexCoordTriangles[index] : Mesh.Flat;
        return (mesh, Placed(mesh.Triangles[index], 0, mirrors), Placed(mapped, 0, mirrors));
    }

    public EdgeMarks MarksOf(int triangle) => _marks.Length > 0 ? _marks[triangle] : default;

    public bool IsSmooth(int triangle) => _normalTriangles.Length > 0 && _normalTriangles[triangle].A >= 0;

    /// <summary>Whether two coplanar triangles have one finish and one shading normal throughout.</summary>
    public bool AreShadedAlike(int one, int other) =>
        Parts[one] == Parts[other] && !Finishes[Parts[one]].Varies
        && ConstantNormal(one) is { } normal && normal == ConstantNormal(other);

    /// <summary>
    /// The corner normals of a smooth triangle, blended by the weights of its second and third corners, on the side of
    /// <paramref name="face"/>.
    /// </summary>
    public Vec3 ShadingNormal(int triangle, Vec2 weights, Vec3 face)
    {
        var (a, b, c) = NormalsOf(triangle);
        Vec3 normal = a * (1 - weights.X - weights.Y) + b * weights.X + c * weights.Y;
        double length = normal.Length;
        return length > 1e-6 ? normal * (Math.CopySign(1, normal.Dot(face)) / length) : face;
    }

    private static bool IsSmooth(SceneObject item) => item.Smooth && item.Mesh.NormalTriangles.Length > 0;

    private static SceneObject Panel(Light light, Scene scene)
    {
        var (mesh, radiance) = light.Surface() ?? (new([], []), default);
        return new(light.Name, mesh)
        {
            Material = new(default(Rgb)) { Emission = radiance },
            CastsShadow = false,
            IsLightSource = true,
            IsAnimated = scene.LightExtent is not null,
        };
    }

    // A mirrored triangle is wound the other way, so that its front stays its front.
    private static Triangle Placed(Triangle t, int shift, bool mirrors) =>
        mirrors ? new(t.A + shift, t.C + shift, t.B + shift) : new(t.A + shift, t.B + shift, t.C + shift);

    // Zero for a flat triangle; null where the normal varies.
    private Vec3? ConstantNormal(int triangle)
    {
        if (!IsSmooth(triangle))
            return default(Vec3);
        var (a, b, c) = NormalsOf(triangle);
        return a == b && a == c ? a : null;
    }

    private void CopyTriangles(SceneObject item, int firstVertex, int firstTriangle)
    {
        var (mesh, transform, mirrors) = (item.Mesh, item.Transform, item.Transform.Mirrors);
        for (int i = 0; i < mesh.Positions.Length; i++)
            Positions[firstVertex + i] = transform.Point(mesh.Positions[i]);
        for (int i = 0; i < mesh.Triangles.Length; i++)
            Triangles[firstTriangle + i] = Placed(mesh.Triangles[i], firstVertex, mirrors);
    }

    private void CopyNormals(SceneObject item, int firstNormal, int firstTriangle)
    {
        var (mesh, transform, mirrors) = (item.Mesh, item.Transform, item.Transform.Mirrors);
        for (int i = 0; i < mesh.Normals.Length; i++)
        {
            var normal = transform.Normal(mesh.Normals[i]).Normalized();
            _normals[firstNormal + i] = normal.IsFinite ? normal : default;
        }
        for (int i = 0; i < mesh.NormalTriangles.Length; i++)
        {
            if (mesh.NormalTriangles[i] != Mesh.Flat)
                _normalTriangles[firstTriangle + i] = Placed(mesh.NormalTriangles[i], firstNormal, mirrors);
        }
    }
}
