using System.Runtime.InteropServices;
using SixLabors.ImageSharp;
using SixLabors.ImageSharp.PixelFormats;

namespace Renderer.Tests.Video;

public sealed class VideoCommandTests : IDisposable
{
    internal const string Scene = """
        version: 1
        camera: {position: [1, 2, 4], look_at: [0, 0.4, 0], fov: 40}
        image: {width: 15, height: 9, exposure: 1, tonemap: filmic, background: 0.2}
        animation: {frames: 3, fps: 30}
        lights: [{type: rect, center: [1, 3, 1], size: [1, 1], look_at: [0, 0, 0], radiance: 20}]
        objects:
          - type: box
            min: [-1, 0, -1]
            max: [1, 1, 1]
            keyframes: [{frame: 1, translate: [-1, 0, 0]}, {frame: 3, translate: [1, 0, 0]}]
        """;

    // Stores the pixels as they come. The trial frame is the one of 16 by 16.
    private const string Copy = """out=${!#}; cat >"${out#file:}"; [[ $* != *16x16* ]] || exit 0""";

    private readonly StandIns _programs = new();

    public VideoCommandTests() => _programs.Folder.Write("scene.yaml", Scene);

    public void Dispose() => _programs.Dispose();

    [Fact]
    public void A_gif_loops_through_the_frames_at_the_scenes_rate()
    {
        Assert.Equal(0, _programs.Run(Animate("#.png", "a.gif")).Code);

        Assert.Equal([Pixels("1.png"), Pixels("2.png"), Pixels("3.png")], GifTests.Decode(Bytes("a.gif")));
        using var gif = Image.Load(PathOf("a.gif"));
        Assert.Equal(0, gif.Metadata.GetGifMetadata().RepeatCount);
        Assert.Equal([3, 4, 3], gif.Frames.Select(frame => frame.Metadata.GetGifMetadata().FrameDelay));
    }

    [Theory]
    [InlineData("beauty")]
    [InlineData("normal")]
    public void Float_frames_from_shards_give_the_same_gif_as_png_frames(string pass)
    {
        _programs.Run(Animate("#.png", "png.gif", "--pass", pass));
        _programs.Run("animate", PathOf("scene.yaml"), "-o", PathOf("#.exr"), "--shard", "1/2", "--pass", pass);
        var run = _programs.Run(Animate("#.exr", "exr.gif", "--resume", "--pass", pass));

        Assert.Contains("kept 2", run.Error);
        Assert.Equal(Bytes("png.gif"), Bytes("exr.gif"));
    }

    [Theory]
    [InlineData("a.mp4", "--quiet", "MP4 needs ffmpeg")]
    [InlineData("a.avi", "--quiet", "end the name in .gif or .mp4")]
    [InlineData("a.gif", "--shard=1/2", "with --resume --video")]
    [InlineData("scene.yaml/a.gif", "--quiet", "cannot be written")]
    public void A_video_that_cannot_be_made_is_refused_before_any_rendering(string video, string option, string message)
    {
        var run = _programs.Run(Animate("#.png", video, option));

        Assert.Equal(2, run.Code);
        Assert.Contains(message, run.Error);
        Assert.Equal([PathOf("scene.yaml")], Directory.GetFileSystemEntries(_programs.Folder.Root));
    }

    [UnixFact]
    public void Ffmpeg_gets_pixels_with_even_sides_and_no_name_of_the_users()
    {
        _programs.Add("ffmpeg", Copy);
        var run = _programs.Run(Animate("#.png", "-a:%d.mp4"));

        Assert.Contains("the video is 16x10", run.Error);
        Assert.DoesNotContain(_programs.ArgumentsOf("ffmpeg"), argument => argument.Contains("%d"));
        var expected =
            from frame in (string[])["1.png", "2.png", "3.png"]
            let pixels = Pixels(frame)
            from i in Enumerable.Range(0, 16 * 10 * 3)
            select pixels[Math.Min(i / 48, 8) * 45 + Math.Min(i / 3 % 16, 14) * 3 + i % 3];
        Assert.Equal(expected, Bytes("-a:%d.mp4"));
    }

    [UnixFact]
    public void An_ffmpeg_without_the_encoder_is_found_out_before_any_rendering()
    {
        _programs.Add("ffmpeg", "echo Unknown encoder >&2; exit 1");
        var run = _programs.Run(Animate("#.png", "a.mp4"));

        Assert.Equal(2, run.Code);
        Assert.Contains("Unknown encoder", run.Error);
        Assert.False(File.Exists(PathOf("1.png")));
    }

    [UnixFact]
    public void When_ffmpeg_stops_reading_its_errors_are_shown_and_the_old_video_stays()
    {
        _programs.Add("ffmpeg", $"[[ $* == *16x16* ]] || {{ echo No space left >&2; exit 1; }}; {Copy}");
        _programs.Folder.Write("a.mp4", "old");
        var run = _programs.Run(Animate("#.pfm", "a.mp4", "--size", "200x120", "--antialias", "1"));

        Assert.Equal(2, run.Code);
        Assert.Contains("(exit status 1)\n  No space left", run.Error);
        Assert.Equal("old", File.ReadAllText(PathOf("a.mp4")));
    }

    [UnixFact]
    public void An_interruption_kills_ffmpeg_and_leaves_no_file()
    {
        _programs.Add("ffmpeg", $"{Copy}; echo $$ >\"$here/pid\"; touch \"$here/ready\"; exec sleep 60");
        var run = _programs.Interrupt(Animate("#.png", "a.mp4"));

        Assert.Equal(130, run.Code);
        Assert.False(Directory.Exists($"/proc/{File.ReadAllText(PathOf("pid")).Trim()}"));
        Assert.False(File.Exists(PathOf("a.mp4")));
        Assert.False(File.Exists(_programs.ArgumentsOf("ffmpeg")[^1]["file:".Length..]));
    }

    private string[] Animate(string frames, string video, params string[] options) =>
        ["animate", PathOf("scene.yaml"), "-o", PathOf(frames), "--video", PathOf(video), .. options];

    private string PathOf(string name) => _programs.Folder.PathOf(name);

    private byte[] Bytes(string name) => File.ReadAllBytes(PathOf(name));

    private byte[] Pixels(string name)
    {
        using var image = Image.Load<Rgb24>(PathOf(name));
        var pixels = new Rgb24[image.Width * image.Height];
        image.CopyPixelDataTo(pixels);
        return MemoryMarshal.AsBytes(pixels.AsSpan()).ToArray();
    }
}
