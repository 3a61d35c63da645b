using Renderer.Cli.Shell;
using Renderer.Core.Files;
using Renderer.Core.Formats.Yaml;
using Renderer.Core.Imaging;

namespace Renderer.Cli.Suites;

/// <summary>Reads suite files, which docs/regression-testing.md describes.</summary>
internal static class SuiteFile
{
    private const int Version = 1;

    public static IReadOnlyList<SuiteCase> Load(string path, CancellationToken cancellation = default)
    {
        var root = YamlReader.Load(path, "the suite", cancellation).Mapping();
        if (root.Optional("objects") is not null && root.Optional("cases") is null)
            throw root.Error("looks like a scene; a suite lists 'cases', each with 'name', 'scene' and 'reference'");
        root.AllowInVersion(Version, "defaults", "cases");
        var defaults = root.Optional("defaults")?.Mapping().Allow(CaseSettings.Keys);
        // Read alone first, so that a bad default is an error even while every case overrides it.
        _ = new CaseSettings(defaults, null);

        // References that differ only in letter case would be one file on Windows and macOS.
        Dictionary<string, int> names = [], references = new(StringComparer.OrdinalIgnoreCase);
        List<SuiteCase> cases = [];
        foreach (var item in root["cases"].List("a case"))
        {
            var keys = item.Mapping().Allow(["name", "scene", "reference", .. CaseSettings.Keys]);
            var (name, scene, reference) = (keys["name"], keys["scene"], keys["reference"]);
            var settings = new CaseSettings(keys, defaults);
            string image = Resolve(reference, path);
            cases.Add(new(name.Text(), Resolve(scene, path), image, settings.Tolerances, settings.Override)
            {
                Frame = settings.Frame,
                Up = settings.Up,
            });
            if (ImageFile.FindFormat(reference.Text()) is null)
                throw reference.Mismatch("a .png, .jpg, .exr, .pfm or .hdr file");
            Claim(names, name.Text(), name);
            Claim(references, OutputPaths.RealPath(Path.GetFullPath(image)), reference);
        }
        return cases.Count > 0
            ? cases
            : throw root["cases"].Error("is empty, and a suite that tests nothing cannot pass");
    }

    private static string Resolve(YamlValue file, string suite) => file.Text().Contains('\0')
        ? throw file.Mismatch("a file name")
        : file.PathFrom(suite);

    private static void Claim(Dictionary<string, int> lines, string key, YamlValue value)
    {
        if (!lines.TryAdd(key, value.Node.Line))
            throw value.Error($"{Wording.Quote(value.Text())} is already used on line {lines[key]}; use another");
    }
}
