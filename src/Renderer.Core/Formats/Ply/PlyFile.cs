using Renderer.Core.Files;
using Renderer.Core.Formats.Meshes;
using Renderer.Core.Formats.Models;
using Renderer.Core.Formats.Text;
using Renderer.Core.Imaging;
using Renderer.Core.Scenes;

namespace Renderer.Core.Formats.Ply;

/// <summary>Reads a Stanford PLY file: text, or binary in either byte order.</summary>
internal sealed class PlyFile
{
    private readonly string _path;
    private readonly ModelContext _context;
    private readonly PlyHeader _header;
    private readonly PlyElement _vertexElement, _faceElement;
    private readonly PlyVertices _vertices;
    private readonly PlyFaces _faces;

    private PlyFile(string path, PlyHeader header, ModelContext context, bool withMaterials)
    {
        (_path, _header, _context) = (path, header, context);
        _vertexElement = Find("vertex") ?? throw new InputException(path, "the file has no vertices");
        _faceElement = Find("face") ?? Find("tristrips") ?? throw new InputException(
            path, "the file is a point cloud, with no faces to draw; reconstruct a surface from it first");
        bool withTexCoords = withMaterials || context.KeepsTexCoords;
        var element = _vertexElement;
        try
        {
            _vertices = new(element, withMaterials, withTexCoords);
            _faces = new(element = _faceElement, _vertices, withMaterials, withTexCoords);
        }
        catch (LineException fault)
        {
            throw new InputException(path, element.Line, 0, fault.Message);
        }

        PlyElement? Find(string name) => header.Elements.Find(element => element.Name == name && element.Count > 0);
    }

    public static Model Read(string path, ModelContext context, bool withMaterials) =>
        Read(SeekableFile.Open(path), path, context, withMaterials);

    /// <summary>Takes over a stream that has a length.</summary>
    public static Model Read(Stream stream, string path, ModelContext context, bool withMaterials)
    {
        // After a header in ASCII, a text file hands out the bytes as they are.
        using var file = new TextFile(new BufferedStream(stream), path, Limits.ModelBytes);
        var header = new PlyHeader(file, context.Warnings);
        header.CheckFits(stream.Length);
        var reader = new PlyFile(path, header, context, withMaterials);
        if (header.IsText)
            reader.ReadElements(new PlyTextValues(file, header.Lines, context.Workers.Cancellation));
        else
            reader.ReadElements(new PlyBinaryValues(file, header.IsBigEndian, context.Workers.Cancellation));
        return new(reader.Build(withMaterials));
    }

    private void ReadElements<TValues>(TValues values)
        where TValues : IPlyValues, allows ref struct
    {
        var omissions = new Omissions();
        foreach (var element in _header.Elements.Where(element => element.Count > 0 && element.Properties.Count > 0))
        {
            Action<PlyRecord>? add = ReferenceEquals(element, _vertexElement) ? _vertices.Add
                : ReferenceEquals(element, _faceElement) ? _faces.Add
                : null;
            if (add is null)
                omissions.Add(InputException.Place(_path, element.Line, 0), "these elements are unused", element.Name);
            var record = new PlyRecord(element);
            long index = 0;
            try
            {
                for (; index < element.Count; index++)
                {
                    record.Read(ref values);
                    add?.Invoke(record);
                }
            }
            catch (LineException fault)
            {
                throw new InputException(_path, values.Line, 0,
                    $"in {Wording.Quote(element.Name)} {index + 1} of {element.Count}: {fault.Message}");
            }
        }
        omissions.Report(_context.Warnings);
        if (values.HasMore())
        {
            _context.Warnings.Add($"{InputException.Place(_path, values.Line, 0)}: what follows the last element is "
                + "left out; a count in the header may be too low");
        }
    }

    private SceneObject[] Build(bool withMaterials)
    {
        if (_faces.Triangles == 0)
            throw new InputException(_path, "the file has no faces of three or more corners; export it as polygons");
        if (_faces.NotPolygons > 0)
            _context.Warnings.Add($"{_path}: faces of fewer than three corners are not drawn: {_faces.NotPolygons}");
        var mesh = _faces.Build(_vertices, _context.Workers);
        string name = Path.GetFileNameWithoutExtension(_path);
        if (!withMaterials || _header.Textures.Count == 0)
            return [new(name, mesh) { Material = VertexColors.MaterialUnder(mesh) }];

        var parts = _faces.Parts.Split(mesh, _context.Workers);
        var pictures = _faces.Parts.Keys.Select((number, i) => FindTexture(number, parts[i])).ToArray();
        _context.Preload(pictures.Where(picture => picture is not null).Select(picture => (picture!.Value.Path, true)));
        // Scanners store the same colours in the picture and the vertices, which must not be multiplied together.
        return [.. parts.Select<Mesh, SceneObject>((part, i) =>
            pictures[i] is var (path, place) && _context.Texture(path, isColor: true, place) is { } bitmap
                ? new(name, part with { Colors = [] }) { Material = new(Rgb.Grey(1)) { ColorMap = new(bitmap) } }
                : new(name, part) { Material = VertexColors.MaterialUnder(part) })];
    }

    /// <summary>MeshLab numbers a face that has no texture -1.</summary>
    private (string Path, string Place)? FindTexture(int number, Mesh part)
    {
        if (number >= _header.Textures.Count)
            _context.LoseTexture("a face's 'texnumber' is past the last 'comment TextureFile'", _path);
        if ((uint)number >= (uint)_header.Textures.Count)
            return null;
        var (name, line) = _header.Textures[number];
        string place = InputException.Place(_path, line, 0);
        if (part.TexCoords.Length == 0)
            _context.LoseTexture($"the faces have no texture coordinates for {Wording.Quote(name)}", place);
        else if (AssetPath.TryFind(_path, name, out string? path, out string? cause))
            return (path, place);
        else
            _context.LoseTexture(cause, place);
        return null;
    }
}
