using System.Text.RegularExpressions;

namespace Renderer.Tests.Manual;

public sealed class ArchitectureTests
{
    /// <summary>The folders in the tables of docs/architecture.md, in order, as namespaces.</summary>
    private static readonly List<string> Layers = [.. ReadLayers()];

    private static readonly (string Name, string Namespace, string Text)[] Sources = [.. ReadSources()];

    [Fact]
    public void The_tables_list_the_folders_that_exist()
    {
        string[] folders = [.. Sources.Select(source => source.Namespace).Distinct()];

        Assert.Empty(Layers.Except(folders));
        Assert.Empty(folders.Where(folder => folder.Count('.') == 2).Except(Layers));
    }

    [Fact]
    public void A_folder_uses_only_those_above_it_and_its_own_subfolders()
    {
        var breaches =
            from source in Sources
            from directive in Regex.Matches(source.Text, @"(?m)^using (?:static )?(Renderer\.[\w.]+);")
            let used = directive.Groups[1].Value
            where RankOf(used) > RankOf(source.Namespace) && !IsWithin(used, source.Namespace)
            select $"{source.Name} uses {used}";

        Assert.Empty(breaches);
    }

    /// <summary>A subfolder without a row of its own ranks as its parent does.</summary>
    private static int RankOf(string name) =>
        Layers.IndexOf(name) is >= 0 and int rank ? rank : RankOf(name[..name.LastIndexOf('.')]);

    private static bool IsWithin(string name, string folder) => name.StartsWith($"{folder}.", StringComparison.Ordinal);

    private static IEnumerable<string> ReadLayers()
    {
        string project = "";
        foreach (string line in File.ReadLines(Path.Join(Repository.Root, "docs", "architecture.md")))
        {
            if (line.Split('|') is not ["", var cell, ..])
                continue;
            if (cell.Trim() == "(the root)")
                yield return project;
            foreach (string folder in Regex.Matches(cell, "`(.+?)`").Select(match => match.Groups[1].Value))
            {
                if (folder.Split('/') is ["src", var name])
                    project = name;
                else
                    yield return $"{project}.{folder.Replace('/', '.')}";
            }
        }
    }

    private static IEnumerable<(string, string, string)> ReadSources()
    {
        string root = Path.Join(Repository.Root, "src");
        return
            from file in Directory.EnumerateFiles(root, "*.cs", SearchOption.AllDirectories)
            let parts = Path.GetRelativePath(root, file).Split(Path.DirectorySeparatorChar)
            where parts is [_, not ("bin" or "obj"), ..]
            select (string.Join('/', parts), string.Join('.', parts[..^1]), File.ReadAllText(file));
    }
}
