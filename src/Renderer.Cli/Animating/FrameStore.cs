using System.IO.Hashing;
using System.Text.Json;
using Renderer.Cli.Reports;
using Renderer.Cli.Shell;
using Renderer.Core.Files;
using Renderer.Core.Imaging;
using Renderer.Core.Rendering;

namespace Renderer.Cli.Animating;

/// <summary>
/// Writes frames, each with a record of what it was made from and of its bytes. A record to a frame lets shards share a
/// folder without locks, and the digest of the bytes exposes a kill between the two writes.
/// docs/animation.md has the format.
/// </summary>
internal sealed class FrameStore(AnimationJob job, CommandContext context)
{
    private const int Version = 1, MostRecordBytes = 1 << 16;

    public static string RecordOf(string file) =>
        Path.Join(Path.GetDirectoryName(file), ".penumbra", Path.GetFileName(file) + ".json");

    /// <summary>Whether the frame's file is whole, and is what this job would write.</summary>
    public bool IsCurrent(int frame)
    {
        string file = job.Output.PathOf(frame);
        return job.Inputs is not null
            && RecordedImage(RecordOf(file), frame) is { } image && image == Digest.OfFile(file);
    }

    public void Write(int frame, RenderResult result)
    {
        string file = job.Output.PathOf(frame);
        var (image, encoding) = result.ForFile(file);
        // Reading the file back might find what another run has put there since.
        var hash = new XxHash128();
        context.WriteFile(file, stream => ImageFile.Write(
            image, ImageFile.FormatOf(file), encoding, new HashingStream(stream, hash), context.Workers));
        if (job.Inputs is null)
            return;
        context.WriteText(RecordOf(file), () => Json.Object(json =>
        {
            json.WriteNumber("version", Version);
            json.WriteNumber("frame", frame);
            json.WriteString("inputs", job.Inputs);
            json.WriteString("image", Digest.Of(hash));
        }));
    }

    private string? RecordedImage(string path, int frame)
    {
        try
        {
            if (new FileInfo(path) is not { Exists: true, Length: > 0 and <= MostRecordBytes })
                return null;
            using var stream = InputFile.Open(path);
            using var document = JsonDocument.Parse(stream);
            var record = document.RootElement;
            return record.GetProperty("version").GetInt32() == Version
                && record.GetProperty("frame").GetInt32() == frame
                && record.GetProperty("inputs").ValueEquals(job.Inputs)
                ? record.GetProperty("image").GetString()
                : null;
        }
        catch (Exception error) when (error is InputException or IOException or JsonException
            or KeyNotFoundException or InvalidOperationException or FormatException)
        {
            // A damaged record costs only the frame's rendering.
            return null;
        }
    }
}
