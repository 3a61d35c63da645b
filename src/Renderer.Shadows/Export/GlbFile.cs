using System.Text;
using Renderer.Core.Execution;
using Renderer.Core.Files;

namespace Renderer.Shadows.Export;

/// <summary>A baked scene as binary glTF: unlit, with the picture's colours at the vertices.</summary>
internal sealed class GlbFile : IMeshFile
{
    private const int HeaderBytes = 12, ChunkHeaderBytes = 8;

    private readonly Primitive[] _primitives;
    private readonly GltfDocument _document;
    private readonly uint _length;

    /// <summary>Lays the file out; <paramref name="name"/> is for messages.</summary>
    public GlbFile(BakedScene scene, string name, Workers workers, uint mostBytes = uint.MaxValue)
    {
        var placement = new Placement(scene.Mesh.Source);
        var parts = PrimitiveBuilder.Build(scene, placement, workers);
        (_primitives, _document) = ([.. parts.SelectMany(part => part)], new(scene, placement, parts));

        long length = HeaderBytes + ChunkHeaderBytes + JsonBytes
            + (_primitives.Length > 0 ? ChunkHeaderBytes + _document.BufferBytes : 0);
        if (length > mostBytes)
        {
            throw new InputException(name, FormattableString.Invariant(
                $"needs {length:N0} bytes, and GLB holds {mostBytes:N0}; raise --tolerance, or write a .ply file"));
        }
        _length = (uint)length;
    }

    public long Triangles => _primitives.Sum(primitive => (long)primitive.Indices.Count / 3);

    private int JsonBytes => (_document.Json.Length + 3) & ~3;

    public void Write(Stream stream)
    {
        using var writer = new BinaryWriter(stream, Encoding.ASCII, leaveOpen: true);
        writer.Write("glTF"u8);
        writer.Write(2);
        writer.Write(_length);

        writer.Write(JsonBytes);
        writer.Write("JSON"u8);
        writer.Write(_document.Json.Span);
        writer.Write("   "u8[..(JsonBytes - _document.Json.Length)]);
        if (_primitives.Length == 0)
            return;

        writer.Write((uint)_document.BufferBytes);
        writer.Write("BIN\0"u8);
        foreach (var primitive in _primitives)
        {
            stream.WriteRecords(primitive.Positions);
            stream.WriteRecords(primitive.Colors);
            stream.WriteRecords(primitive.Indices);
        }
    }
}
