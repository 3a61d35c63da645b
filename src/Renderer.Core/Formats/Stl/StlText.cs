using System.Runtime.InteropServices;
using System.Text;
using Renderer.Core.Files;
using Renderer.Core.Formats.Meshes;
using Renderer.Core.Formats.Models;
using Renderer.Core.Formats.Text;
using Renderer.Core.Geometry;
using Renderer.Core.Scenes;

namespace Renderer.Core.Formats.Stl;

/// <summary>Reads text STL: named solids of facets, each a loop of vertices.</summary>
internal sealed class StlText
{
    private readonly StlFacets _facets = new(0);
    private readonly MeshSplitter<string> _solids = new();
    private readonly List<Vec3> _loop = [];
    private readonly List<Triangle> _pieces = [];
    private string _name = "";
    private bool _isInSolid, _isInFacet, _hasColors;

    /// <summary>With materials, an object for each name of a solid.</summary>
    public static SceneObject[] Read(TextFile file, ModelContext context, bool withMaterials)
    {
        string stem = Path.GetFileNameWithoutExtension(file.Name);
        var reader = new StlText();
        var text = new WordReader(file, 0, context.Workers.Cancellation);
        try
        {
            while (text.FindWord())
                reader.ReadStatement(ref text);
            if (reader._isInSolid)
                throw new LineException("the file is cut short: it has no 'endsolid'");
        }
        catch (LineException fault)
        {
            throw new InputException(file.Name, text.Line, 0, fault.Message);
        }
        if (reader._facets.Count == 0)
            throw new InputException(file.Name, "the file has no facets");
        if (reader._hasColors && withMaterials)
            context.Warnings.Add($"{file.Name}: the 'color' lines of text STL have no effect");

        var mesh = reader._facets.Build();
        if (!withMaterials)
            return [new(stem, mesh)];
        var parts = reader._solids.Split(mesh, context.Workers);
        return [.. reader._solids.Keys.Zip(parts, (name, part) => new SceneObject(name is "" ? stem : name, part))];
    }

    private static bool Is(ReadOnlySpan<byte> word, ReadOnlySpan<byte> keyword) =>
        word.Length == keyword.Length && (word.SequenceEqual(keyword) || Ascii.EqualsIgnoreCase(word, keyword));

    private static double ReadNumber(ref WordReader text, string what) => text.FindWord()
        ? text.Scanner.ReadNumber(what)
        : throw new LineException($"the file is cut short before {what}");

    private void ReadStatement(ref WordReader text)
    {
        var word = text.Scanner.ReadWord();
        if (_isInFacet)
        {
            if (Is(word, "vertex"u8))
                _loop.Add(new(ReadNumber(ref text, "x"), ReadNumber(ref text, "y"), ReadNumber(ref text, "z")));
            else if (Is(word, "normal"u8))
                SkipNormal(ref text.Scanner);
            else if (Is(word, "endfacet"u8))
                EndFacet();
            else if (!Is(word, "outer"u8) && !Is(word, "loop"u8) && !Is(word, "endloop"u8))
                throw new LineException($"expected 'vertex' or 'endfacet', but found {LineScanner.Quote(word)}");
        }
        else if (Is(word, "facet"u8))
        {
            _isInFacet = _isInSolid = true;
        }
        else if (Is(word, "solid"u8))
        {
            _solids.Assign(_name, _facets.Count);
            (_name, _isInSolid) = (text.Scanner.ReadName(), true);
        }
        else if (Is(word, "endsolid"u8) || (Is(word, "end"u8) && _isInSolid))
        {
            _solids.Assign(_name, _facets.Count);
            _isInSolid = false;
            text.Scanner.SkipWords();
        }
        else if (Is(word, "color"u8))
        {
            _hasColors = true;
            text.Scanner.SkipWords();
        }
        else
        {
            string expected = _isInSolid ? "'facet' or 'endsolid'" : "'solid'";
            throw new LineException($"expected {expected}, but found {LineScanner.Quote(word)}");
        }
    }

    /// <summary>A facet without area has a normal in some spelling of NaN, such as "-1.#IND".</summary>
    private static void SkipNormal(ref LineScanner scanner)
    {
        for (int i = 0; i < 3 && scanner.FindWord() && (scanner.Rest[0] | 0x20) is not ('o' or 'v'); i++)
            scanner.ReadWord();
    }

    private void EndFacet()
    {
        if (_loop.Count < 3)
            throw new LineException($"a facet needs three vertices, but this one has {_loop.Count}");
        Triangulation.Triangulate(CollectionsMarshal.AsSpan(_loop), _pieces);
        foreach (var (a, b, c) in _pieces)
            _facets.Add(_loop[a], _loop[b], _loop[c]);
        _loop.Clear();
        _pieces.Clear();
        _isInFacet = false;
    }
}
