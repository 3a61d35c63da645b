using Renderer.Cli.Shell;
using Renderer.Core.Imaging;

namespace Renderer.Tests.Commands;

public class CommandContextTests
{
    [Fact]
    public void One_thread_keeps_every_job_on_the_callers()
    {
        var context = new CommandContext(new(Stream.Null, TextWriter.Null, TextWriter.Null), default);

        context.LimitThreads(1);

        int[] used = context.Workers.For(100, () => Environment.CurrentManagedThreadId, (_, _) => { });
        Assert.Equal([Environment.CurrentManagedThreadId], used);
    }

    [Theory]
    [InlineData("a.exr")]
    [InlineData("a.pfm")]
    [InlineData("a.hdr")]
    [InlineData("a.png")]
    [InlineData("a.jpg")]
    public void An_interruption_stops_the_writing_of_any_image(string name)
    {
        using var folder = new TemporaryFolder();
        var context = new CommandContext(new(Stream.Null, TextWriter.Null, TextWriter.Null), new(canceled: true));

        Assert.Throws<OperationCanceledException>(
            () => ImageFile.Write(new(8, 8), folder.PathOf(name), new(), context.Workers));

        Assert.Empty(Directory.GetFileSystemEntries(folder.Root));
    }
}
