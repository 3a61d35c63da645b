using System.IO.Hashing;
using System.Text;
using Renderer.Cli.Shell;
using Renderer.Core.Files;
using Renderer.Core.Formats.Models;
using Renderer.Core.Scenes;

namespace Renderer.Cli.Animating;

/// <summary>XXH128 digests, which guard against accidents and, unlike SHA-256, need no OpenSSL.</summary>
internal static class Digest
{
    public static string Of(XxHash128 hash) => Convert.ToHexStringLower(hash.GetCurrentHash());

    /// <summary>Null unless it is a file that can be read and has content; a pipe is not even opened.</summary>
    public static string? OfFile(string path)
    {
        try
        {
            if (Target(path) is not { Exists: true, Length: > 0 })
                return null;
            using var stream = new BufferedStream(InputFile.Open(path), 1 << 20);
            var hash = new XxHash128();
            hash.Append(stream);
            return Of(hash);
        }
        catch (Exception error) when (error is InputException or IOException)
        {
            return null;
        }
    }

    /// <summary>
    /// Covers the release, the options and the content of the scene's files, but not where they are. Null if one of
    /// them is a pipe, or has changed since <paramref name="loadStart"/> and so may not be what was loaded.
    /// </summary>
    public static string? OfInputs(Scene scene, RenderOptions options, int? turntable, UpAxis? up, DateTime loadStart)
    {
        string?[] files = [.. scene.Sources.Select(OfFile)];
        var changes = scene.Sources.Select(path => Target(path).LastWriteTimeUtc);
        if (files.Contains(null) || changes.Any(time => time > loadStart && time <= DateTime.UtcNow))
            return null;

        // A record prints all its members, so no later option can be forgotten here.
        var hash = new XxHash128();
        hash.Append(Encoding.UTF8.GetBytes(
            $"{Product.Version}\n{options with { Threads = 0 }}\n{turntable}{up}\n{string.Join('\n', files)}"));
        return Of(hash);
    }

    private static FileInfo Target(string path) => new(OutputPaths.RealPath(Path.GetFullPath(path)));
}
