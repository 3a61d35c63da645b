using Renderer.Core.Files;
using Renderer.Core.Formats.Meshes;
using Renderer.Core.Imaging;

namespace Renderer.Core.Formats.Mtl;

/// <summary>
/// The statements of one <c>newmtl</c>, by their keywords in lower case. One that makes no sense is reported when it
/// is asked for, and counts as absent.
/// </summary>
internal sealed class MtlDefinition(string name, string path, int line, MtlExporter exporter, Omissions omissions)
{
    private readonly OrderedDictionary<string, MtlStatement> _statements = [];

    public string Name => name;

    public string Path => path;

    public string Place => InputException.Place(path, line, 0);

    public MtlExporter Exporter => exporter;

    public bool IsBlender => exporter is MtlExporter.Blender or MtlExporter.EarlyBlender;

    public IEnumerable<KeyValuePair<string, MtlStatement>> Statements => _statements;

    public MtlStatement? this[string keyword] => _statements.GetValueOrDefault(keyword);

    public void Add(MtlStatement statement) => _statements[Canonical(statement.Keyword)] = statement;

    public string PlaceOf(MtlStatement statement) => InputException.Place(path, statement.Line, 0);

    public void Omit(MtlStatement statement, string cause, string subject) =>
        omissions.Add(PlaceOf(statement), cause, subject);

    /// <summary>Some exporters write a grey for a number.</summary>
    public double? Number(string keyword) =>
        Color(keyword) is var (r, g, b) ? (r == g && g == b ? r : (r + g + b) / 3) : null;

    /// <summary>One number or three, as RGB or as CIE XYZ. Never negative.</summary>
    public Rgb? Color(string keyword)
    {
        if (this[keyword] is not { } statement)
            return null;
        string[] words = [.. statement.Words.TakeWhile(word => !word.StartsWith('#'))];
        string? prefix = words.FirstOrDefault()?.ToLowerInvariant();
        Rgb? color = words.Skip(prefix is "xyz" or "-halo" ? 1 : 0).Select(MtlStatement.Number).ToArray() switch
        {
            [{ } grey] => Rgb.Grey(grey),
            [{ } r, { } g, { } b] => new(r, g, b),
            [{ } r, { } g, { } b, not null] => new(r, g, b),
            _ => null,
        };
        if (color is not var (x, y, z))
        {
            Omit(statement, prefix == "spectral" ? "spectra are not read; give red, green and blue"
                : statement.Text.Contains(',') ? "a statement is left out; write decimals with a point, and no commas"
                : "a statement without one number or three is left out", statement.ToString());
            return null;
        }
        if (prefix == "xyz")
        {
            (x, y, z) = (
                3.2406 * x - 1.5372 * y - 0.4986 * z, -0.9689 * x + 1.8758 * y + 0.0415 * z,
                0.0557 * x - 0.2040 * y + 1.0570 * z);
        }
        return new(Bounded(x), Bounded(y), Bounded(z));

        static double Bounded(double value) => Math.Clamp(value, 0, Limits.Radiance);
    }

    private static string Canonical(string keyword) => keyword.ToLowerInvariant() switch
    {
        "kt" => "tf",
        "map_bump" => "bump",
        "map_norm" or "map_kn" or "map_normal" => "norm",
        "map_refl" => "refl",
        "map_opacity" => "map_d",
        "map_emissive" => "map_ke",
        var lower => lower,
    };
}
