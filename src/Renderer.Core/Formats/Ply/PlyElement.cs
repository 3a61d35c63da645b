using Renderer.Core.Files;

namespace Renderer.Core.Formats.Ply;

/// <summary>A table that a PLY header declares on some line. Names are in lower case.</summary>
internal sealed record PlyElement(string Name, long Count, int Line)
{
    public List<PlyProperty> Properties { get; } = [];

    /// <summary>Those of the properties, for a message.</summary>
    public string Names => Wording.Quote(string.Join(' ', Properties.Select(property => property.Name)));

    /// <summary>The place of the first of these names that is a single number, or -1.</summary>
    public int Scalar(params ReadOnlySpan<string> names) => Find(names, isList: false);

    public int List(params ReadOnlySpan<string> names) => Find(names, isList: true);

    /// <summary>The places of red, green and blue, and the code of white if their type tells it.</summary>
    public (int Red, int Green, int Blue, double? White)? Color()
    {
        int red = Scalar("red", "diffuse_red", "r"), green = Scalar("green", "diffuse_green", "g");
        int blue = Scalar("blue", "diffuse_blue", "b");
        return red < 0 || green < 0 || blue < 0 ? null : (red, green, blue, Properties[red].Type switch
        {
            PlyType.Float or PlyType.Double => null,
            PlyType.UShort => ushort.MaxValue,
            _ => byte.MaxValue,
        });
    }

    private int Find(ReadOnlySpan<string> names, bool isList)
    {
        foreach (string name in names)
        {
            if (Properties.FindIndex(p => p.Name == name && p.LengthType.HasValue == isList) is >= 0 and int place)
                return place;
        }
        return -1;
    }
}

/// <summary>A column: one number, or a list of them after its length.</summary>
internal readonly record struct PlyProperty(string Name, PlyType Type, PlyType? LengthType);
