using Renderer.Core.Execution;
using Renderer.Core.Files;
using Renderer.Core.Formats.Text;
using Renderer.Core.Geometry;
using Renderer.Core.Imaging;

namespace Renderer.Core.Formats.Ply;

/// <summary>Collects the records of a PLY file's <c>vertex</c> element.</summary>
internal sealed class PlyVertices
{
    private readonly int _x, _y, _z, _nx, _ny, _nz, _u, _v, _red, _green, _blue;
    private int _count;

    public PlyVertices(PlyElement element, bool withColors, bool withTexCoords)
    {
        (_x, _y, _z) = (element.Scalar("x"), element.Scalar("y"), element.Scalar("z"));
        (_nx, _ny, _nz) = (element.Scalar("nx"), element.Scalar("ny"), element.Scalar("nz"));
        _u = element.Scalar("s", "u", "texture_u", "texture_s");
        _v = element.Scalar("t", "v", "texture_v", "texture_t");
        (_red, _green, _blue, White) = element.Color() ?? (-1, -1, -1, null);
        if ((_x | _y | _z) < 0)
            throw new LineException($"the vertices need the properties x, y and z, but have {element.Names}");
        if (element.Count > Limits.Vertices)
            throw new LineException($"there are more than the limit of {Limits.Vertices / 1_000_000} million vertices");

        int count = (int)element.Count;
        Positions = LargeArray.Uninitialized<Vec3>(count);
        Normals = LargeArray.Uninitialized<Vec3>((_nx | _ny | _nz) < 0 ? 0 : count);
        TexCoords = LargeArray.Uninitialized<Vec2>(!withTexCoords || (_u | _v) < 0 ? 0 : count);
        Colors = LargeArray.Uninitialized<Rgb>(!withColors || _red < 0 ? 0 : count);
    }

    public Vec3[] Positions { get; }

    public Vec3[] Normals { get; }

    public Vec2[] TexCoords { get; }

    /// <summary>As written.</summary>
    public Rgb[] Colors { get; }

    public double? White { get; }

    /// <summary>Coordinates that are not numbers are taken as 0.</summary>
    public static Vec2 TexCoord(double u, double v) =>
        Math.Abs(u) + Math.Abs(v) <= Limits.Coordinate ? new(u, v) : default;

    public void Add(PlyRecord record)
    {
        var position = Positions[_count] = new(record[_x], record[_y], record[_z]);
        if (!position.IsFinite)
            throw new LineException($"{position} is not a finite position");
        LineScanner.CheckCoordinates(position);
        // A normal of zero shades flat.
        if (Normals.Length > 0 && new Vec3(record[_nx], record[_ny], record[_nz]) is var normal)
            Normals[_count] = normal.IsFinite ? normal : default;
        if (TexCoords.Length > 0)
            TexCoords[_count] = TexCoord(record[_u], record[_v]);
        if (Colors.Length > 0)
            Colors[_count] = new(record[_red], record[_green], record[_blue]);
        _count++;
    }
}
