using Renderer.Cli.Reports;
using Renderer.Cli.Shell;
using Renderer.Core.Comparison;
using Renderer.Core.Files;
using Renderer.Core.Imaging;

namespace Renderer.Cli.Commands;

/// <summary>The work of <c>compare</c>: reads pairs of files, writes heat maps, and prints verdicts.</summary>
internal sealed class FileComparer(Tolerances tolerances, Viewing viewing, bool asJson, CommandContext context)
{
    public ExitCode CompareFiles(string image, string reference, string? diff)
    {
        if (diff is not null)
        {
            ImageFile.CheckFormat(diff);
            AtomicFile.CheckWritable(diff);
        }

        var result = Compare(image, reference, diff);
        if (asJson)
        {
            context.Terminal.Output.Write(Json.Object(json => ComparisonReport.WriteMembers(json, result)));
        }
        else
        {
            context.Terminal.Print(ComparisonReport.Verdict(image, result));
            foreach (var (name, value) in result.Figures is null ? [] : ComparisonReport.Rows(result.Figures))
                context.Terminal.Print($"  {name,-10} {value}");
        }
        return result.Passed ? ExitCode.Success : ExitCode.Failed;
    }

    public ExitCode CompareFolders(string folder, string references, string? diffs)
    {
        var (present, expected) = (ImageFolder.Names(folder), ImageFolder.Names(references));
        string[] names = [.. present.Union(expected).Order(StringComparer.Ordinal)];
        if (names.Length == 0)
            throw new InputException(folder, $"there are no images in this folder or in '{references}'");
        if (diffs is not null)
            CheckApart(diffs, [folder, references]);

        List<ComparisonResult> results = [];
        bool anyError = false;
        foreach (string name in names)
        {
            var (image, reference) = (Path.Join(folder, name), Path.Join(references, name));
            try
            {
                results.Add(
                    !present.Contains(name) ? new(false, $"missing from {folder}")
                    : !expected.Contains(name) ? new(false, $"missing from {references}")
                    : Compare(image, reference, diffs is null ? null : Path.Join(diffs, $"{name}.png")));
            }
            catch (InputException error)
            {
                context.Terminal.Say(error.Message);
                results.Add(new(false, error.Message));
                anyError = true;
            }

            if (!asJson)
                context.Terminal.Print(ComparisonReport.Verdict(name, results[^1]));
            context.Terminal.Output.Flush();

            // Left to itself, the collector lets several large pairs pile up.
            if (results[^1].Figures is { Pixels: > 1_000_000 })
                GC.Collect();
        }

        Summarise(names, results);
        return anyError ? ExitCode.Error : results.All(result => result.Passed) ? ExitCode.Success : ExitCode.Failed;
    }

    /// <summary>Heat maps among the images could replace one, and would be compared the next time.</summary>
    private static void CheckApart(string diffs, string[] folders)
    {
        if (File.Exists(diffs))
            throw new InputException(diffs, "this is a file; when folders are compared, --diff names a folder");
        foreach (string folder in folders)
        {
            string way = Path.GetRelativePath(folder, diffs);
            if (!Path.IsPathRooted(way) && way.Split(Path.DirectorySeparatorChar)[0] != "..")
                throw new InputException(diffs, $"the heat maps need a folder outside '{folder}'");
        }
    }

    private void Summarise(string[] names, List<ComparisonResult> results)
    {
        int passed = results.Count(result => result.Passed);
        if (!asJson)
        {
            context.Terminal.Print($"{passed} passed, {names.Length - passed} failed");
            return;
        }

        context.Terminal.Output.Write(Json.Object(json =>
        {
            json.WriteBoolean("passed", passed == names.Length);
            json.WriteStartArray("files");
            foreach (var (name, result) in names.Zip(results))
            {
                json.WriteStartObject();
                json.WriteString("name", name);
                ComparisonReport.WriteMembers(json, result);
                json.WriteEndObject();
            }
            json.WriteEndArray();
        }));
    }

    private ComparisonResult Compare(string imagePath, string referencePath, string? diff)
    {
        var reading = Task.Run(() => ImageFile.Read(referencePath));
        var (image, reference) = (ImageFile.Read(imagePath), reading.GetAwaiter().GetResult());
        foreach (string warning in image.Warnings)
            context.Terminal.Warn($"{imagePath}: {warning}");
        foreach (string warning in reference.Warnings)
            context.Terminal.Warn($"{referencePath}: {warning}");
        if (diff is not null)
            OutputPaths.CheckDistinct([diff], [Path.GetFullPath(imagePath), Path.GetFullPath(referencePath)]);

        var result = ImageComparer.Compare(image, reference, tolerances, viewing, context.Workers);
        if (diff is not null && result.HeatMap is { } map)
            context.WriteFiles(() => ImageFile.Write(map.ToImage(), diff, new(), context.Workers));
        else if (diff is not null)
            context.Terminal.Warn($"{diff} is not written, as images of different sizes have no heat map");
        return result with { HeatMap = null };
    }
}
