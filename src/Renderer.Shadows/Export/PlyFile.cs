using System.Numerics;
using System.Runtime.InteropServices;
using System.Text;
using Renderer.Core.Geometry;

namespace Renderer.Shadows.Export;

/// <summary>A baked scene as binary PLY: each triangle once, facing its main side, lit on both.</summary>
internal sealed class PlyFile : IMeshFile
{
    private readonly BakedScene _scene;
    private readonly List<Vertex> _vertices = [];
    private readonly List<Face> _faces;

    public PlyFile(BakedScene scene, CancellationToken cancellation)
    {
        (_scene, _faces) = (scene, new(scene.Mesh.Triangles.Length));
        foreach (int patch in Enumerable.Range(0, scene.Names.Length).SelectMany(part => scene.Patches[part]))
        {
            cancellation.ThrowIfCancellationRequested();
            AddPatch(patch);
        }
    }

    public long Triangles => _faces.Count;

    public void Write(Stream stream)
    {
        string[] header =
        [
            "ply",
            "format binary_little_endian 1.0",
            "comment Baked by Penumbra. Y is up. The back_ properties are of the side away from the normal.",
            $"element vertex {_vertices.Count}",
            .. Properties("double", "x", "y", "z"),
            .. Properties("float", "nx", "ny", "nz"),
            .. SideProperties(""),
            .. SideProperties("back_"),
            $"element face {_faces.Count}",
            "property list uchar int vertex_indices",
            "property int object",
            "end_header\n",
        ];
        stream.Write(Encoding.ASCII.GetBytes(string.Join('\n', header)));
        stream.WriteRecords(_vertices);
        stream.WriteRecords(_faces);
    }

    private static IEnumerable<string> Properties(string type, params string[] names) =>
        names.Select(name => $"property {type} {name}");

    private static IEnumerable<string> SideProperties(string side) =>
    [
        .. Properties("uchar", $"{side}red", $"{side}green", $"{side}blue"),
        .. Properties("float", $"{side}irradiance_red", $"{side}irradiance_green", $"{side}irradiance_blue"),
    ];

    private void AddPatch(int patch)
    {
        var (part, front) = (_scene.PartOf(patch), _scene.FrontIsMain(patch));
        Dictionary<(int, Vector3, Vector3), int> indices = [];
        foreach (var ((a, b, c), face, _) in _scene.TrianglesOf(patch))
            _faces.Add(new(3, IndexOf(face, a), IndexOf(face, front ? b : c), IndexOf(face, front ? c : b), part));

        int IndexOf(int face, int corner)
        {
            Vector3 main = _scene.Mesh.Received(face, corner, front);
            Vector3 other = _scene.Mesh.Received(face, corner, !front);
            if (indices.TryAdd((corner, main, other), _vertices.Count))
            {
                Vec3 position = _scene.PositionOf(corner);
                _vertices.Add(new(
                    position, NormalAt(position, patch), SideOf(corner, main, front), SideOf(corner, other, !front)));
            }
            return indices[(corner, main, other)];
        }

        Side SideOf(int corner, Vector3 irradiance, bool isFront)
        {
            var codes = _scene.Display(_scene.FinishAt(corner), irradiance, isFront) * 255 + new Vector3(0.5f);
            return new((byte)codes.X, (byte)codes.Y, (byte)codes.Z, irradiance);
        }
    }

    /// <summary>The shading normal, which is the one that the irradiance is for.</summary>
    private Vector3 NormalAt(Vec3 position, int patch)
    {
        var (soup, triangle) = (_scene.Mesh.Source, _scene.Mesh.Patches[patch].Triangle);
        Vec3 normal = _scene.NormalOf(patch);
        if (soup.IsSmooth(triangle))
        {
            var (a, b, c) = soup.Triangles[triangle];
            var weights = Polygon.Weights(position, soup.Positions[a], soup.Positions[b], soup.Positions[c]);
            normal = soup.ShadingNormal(triangle, weights, normal);
        }
        return new((float)normal.X, (float)normal.Y, (float)normal.Z);
    }

    [StructLayout(LayoutKind.Sequential, Pack = 1)]
    private readonly record struct Side(byte Red, byte Green, byte Blue, Vector3 Irradiance);

    [StructLayout(LayoutKind.Sequential, Pack = 1)]
    private readonly record struct Vertex(Vec3 Position, Vector3 Normal, Side Main, Side Back);

    [StructLayout(LayoutKind.Sequential, Pack = 1)]
    private readonly record struct Face(byte Corners, int A, int B, int C, int Part);
}
