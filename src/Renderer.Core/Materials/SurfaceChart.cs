using Renderer.Core.Geometry;
using Renderer.Core.Imaging;
using Renderer.Core.Imaging.Textures;
using Renderer.Core.Scenes;

namespace Renderer.Core.Materials;

/// <summary>
/// The texture coordinates and vertex colours over one triangle at a time. It remembers the last triangle, which
/// neighbours share, so each thread has its own.
/// </summary>
internal sealed class SurfaceChart(TriangleSoup soup)
{
    private readonly Bounds?[] _extents = new Bounds?[soup.Objects.Length];
    private int _triangle = -1;
    private Vec3 _corner, _towardsB, _towardsC;
    private Vec2 _origin;
    private (Rgb A, Rgb B, Rgb C) _colors;

    /// <summary>The normal of the triangle's front.</summary>
    public Vec3 Front { get; private set; }

    /// <summary>The gradients of u and v over the triangle.</summary>
    public (Vec3 U, Vec3 V) Gradients { get; private set; }

    public void Load(int triangle)
    {
        if (triangle == _triangle)
            return;
        var (a, b, c) = soup.CornersOf(_triangle = triangle);
        Vec3 cross = (b - a).Cross(c - a);
        double scale = 1 / cross.Length;
        (_corner, Front) = (a, cross * scale);
        (_towardsB, _towardsC) = ((c - a).Cross(Front) * scale, Front.Cross(b - a) * scale);

        var (mesh, corners, mapped) = soup.MeshCornersOf(triangle);
        var (first, second, third) = mapped == Mesh.Flat
            ? Projected(mesh, corners, soup.Parts[triangle])
            : (mesh.TexCoords[mapped.A], mesh.TexCoords[mapped.B], mesh.TexCoords[mapped.C]);
        (_origin, second, third) = (first, second - first, third - first);
        Gradients = (_towardsB * second.X + _towardsC * third.X, _towardsB * second.Y + _towardsC * third.Y);
        _colors = mesh.Colors is { Length: > 0 } colors
            ? (colors[corners.A], colors[corners.B], colors[corners.C])
            : (Rgb.Grey(1), default, default);
    }

    /// <summary>The vertex colour at a point; only for a mesh that has them.</summary>
    public Rgb ColorAt(in Vec3 position)
    {
        double b = Math.Clamp((position - _corner).Dot(_towardsB), 0, 1);
        double c = Math.Clamp((position - _corner).Dot(_towardsC), 0, 1 - b);
        return _colors.A * (1 - b - c) + _colors.B * b + _colors.C * c;
    }

    /// <summary>What a beam of some width covers of the texture.</summary>
    public Footprint FootprintAt(in Vec3 position, in Vec3 toEye, double width)
    {
        Vec3 across = Front.Cross(toEye);
        across = across.MaxNorm > 1e-6 ? across.Normalized() : Front.Perpendicular();
        double stretch = 1 / Math.Max(1e-3, Math.Abs(Front.Dot(toEye)));
        return new(
            _origin + Step(position - _corner), Step(across) * width, Step(Front.Cross(across)) * (width * stretch));
    }

    private Vec2 Step(in Vec3 offset) => new(offset.Dot(Gradients.U), offset.Dot(Gradients.V));

    /// <summary>A face without coordinates takes them from the side that it faces of a cube around its mesh.</summary>
    private (Vec2, Vec2, Vec2) Projected(Mesh mesh, Triangle corners, int part)
    {
        var box = _extents[part] ??= Bounds.Of(mesh.Positions);
        Vec3 a = InCube(corners.A), b = InCube(corners.B), c = InCube(corners.C), normal = (b - a).Cross(c - a);
        return (OnSide(a), OnSide(b), OnSide(c));

        Vec3 InCube(int vertex) => (mesh.Positions[vertex] - box.Min) * (1 / box.Size);

        Vec2 OnSide(Vec3 p) => Math.Abs(normal.Y) == normal.MaxNorm ? new(p.X, 1 - p.Z)
            : Math.Abs(normal.X) == normal.MaxNorm ? new(1 - p.Z, p.Y)
            : new(p.X, p.Y);
    }
}
