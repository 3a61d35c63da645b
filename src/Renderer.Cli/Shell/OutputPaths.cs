using Renderer.Core.Files;

namespace Renderer.Cli.Shell;

/// <summary>Keeps a command from writing over its own inputs, or one of its results over another.</summary>
internal static class OutputPaths
{
    private static readonly StringComparer SameName = OperatingSystem.IsWindows() || OperatingSystem.IsMacOS()
        ? StringComparer.OrdinalIgnoreCase
        : StringComparer.Ordinal;

    public static void CheckDistinct(IEnumerable<string> outputs, IEnumerable<string> inputs)
    {
        var read = inputs.Select(RealPath).ToHashSet(SameName);
        var written = new HashSet<string>(SameName);
        foreach (string output in outputs)
        {
            string file = RealPath(Path.GetFullPath(output));
            if (read.Contains(file))
                throw new InputException(output, "this file is one of the inputs; write to another name");
            if (!written.Add(file))
                throw new InputException(output, "two results would be written to this file; give each its own name");
        }
    }

    /// <summary>Follows symbolic links, in folders too. Hard links are safe, as files are renamed in.</summary>
    public static string RealPath(string fullPath)
    {
        try
        {
            return AtomicFile.FollowLinks(fullPath);
        }
        catch (IOException)
        {
            // A loop of links leads to no file. Reading or writing it will say so.
            return fullPath;
        }
    }
}
