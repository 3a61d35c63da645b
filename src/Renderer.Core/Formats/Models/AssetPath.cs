using System.Diagnostics.CodeAnalysis;
using Renderer.Core.Files;
using Renderer.Core.Formats.Text;

namespace Renderer.Core.Formats.Models;

/// <summary>Finds a file that a model names, though the name was written on another machine.</summary>
internal static class AssetPath
{
    private const int LongestName = 4096;

    /// <summary>How many of a stale path's last parts are tried beside the model.</summary>
    private const int LongestTail = 8;

    /// <summary>
    /// Looks for <paramref name="name"/> from the folder of the file <paramref name="owner"/>, with either kind of
    /// slash and in any letter case; then for ever shorter ends of it there, and in a folder "textures". A URL or a
    /// network path is never followed, and what is found is a regular file. Otherwise it gives the cause.
    /// </summary>
    public static bool TryFind(
        string owner, string name, [NotNullWhen(true)] out string? path, [NotNullWhen(false)] out string? cause)
    {
        (path, cause) = (null, null);
        string folder = Path.GetDirectoryName(owner) ?? "", slashed = name.Replace('\\', '/');
        string quoted = $"'{(name.Length > 200 ? name[..200] + "..." : name)}'";
        bool isRemote = slashed.StartsWith("//", StringComparison.Ordinal)
            || slashed.StartsWith("/??/", StringComparison.Ordinal)
            || slashed.IndexOf("://", StringComparison.Ordinal) > 1;
        if (name.Length <= LongestName && !name.Contains('\0'))
        {
            foreach (string candidate in Candidates(folder, slashed, isRemote))
            {
                if (IsRegular(candidate))
                {
                    (path, cause) = (candidate, null);
                    return true;
                }
                cause ??= $"{quoted} is empty, or not a regular file";
            }
        }
        cause ??= isRemote
            ? $"{quoted} is on the network, which is never used; put a copy beside the model"
            : $"cannot find {quoted}";
        return false;
    }

    /// <summary>The files that exist, the likeliest first.</summary>
    private static IEnumerable<string> Candidates(string folder, string name, bool isRemote)
    {
        bool isRooted = isRemote || Path.IsPathRooted(name);
        if (isRooted && !isRemote && File.Exists(name))
            yield return name;

        string[] parts = [.. name.Split('/').Where(part => part is not ("" or "."))];
        for (int first = 0; first < parts.Length; first = Math.Max(first + 1, parts.Length - LongestTail))
        {
            if (Follow(folder, parts.AsSpan(first)) is { } found)
                yield return found;
        }
        if (parts.Length > 0 && Follow(folder, ["textures", parts[^1]]) is { } sorted)
            yield return sorted;
    }

    private static string? Follow(string folder, ReadOnlySpan<string> parts)
    {
        string? path = folder;
        for (int i = 0; i < parts.Length && path is not null; i++)
            path = Entry(path, parts[i], i == parts.Length - 1 ? File.Exists : Directory.Exists);
        return path;
    }

    private static string? Entry(string folder, string name, Func<string, bool> exists)
    {
        if (Path.Join(folder, name) is var exact && exists(exact))
            return exact;
        string folded = NameText.Folded(name);
        try
        {
            // The least of several, so that the choice does not depend on the file system's order.
            return Directory.EnumerateFileSystemEntries(folder.Length == 0 ? "." : folder)
                .Select(entry => Path.GetFileName(entry))
                .Where(entry => NameText.Folded(entry) == folded)
                .Select(entry => Path.Join(folder, entry))
                .Where(exists).Min(StringComparer.Ordinal);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            return null;
        }
    }

    /// <summary>.NET does not tell a file's type, and opening a pipe would block. Only a file has a length.</summary>
    public static bool IsRegular(string path)
    {
        try
        {
            return new FileInfo(AtomicFile.FollowLinks(Path.GetFullPath(path))) is { Exists: true, Length: > 0 };
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            return false;
        }
    }
}
