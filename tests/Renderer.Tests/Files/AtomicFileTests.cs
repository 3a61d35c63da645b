using System.Diagnostics;
using Renderer.Core.Files;

namespace Renderer.Tests.Files;

public sealed class AtomicFileTests : IDisposable
{
    private readonly TemporaryFolder _folder = new();

    private string[] Entries => [.. Directory.GetFileSystemEntries(_folder.Root).Select(Path.GetFileName).Order()];

    public void Dispose() => _folder.Dispose();

    [Theory]
    [InlineData(0)]
    [InlineData(1)]
    public void A_cancelled_token_stops_the_next_write_and_the_renaming(int bytesAfter)
    {
        string path = _folder.Write("a.txt", "old");
        using var interruption = new CancellationTokenSource();
        bool finished = false;

        Assert.Throws<OperationCanceledException>(() => AtomicFile.Write(path, stream =>
        {
            stream.Write("new"u8);
            interruption.Cancel();
            stream.Write(new byte[bytesAfter]);
            finished = true;
        }, interruption.Token));

        Assert.Equal(("old", bytesAfter == 0), (File.ReadAllText(path), finished));
        Assert.Equal(["a.txt"], Entries);
    }

    [Fact]
    public void Missing_folders_are_created()
    {
        WriteNew(_folder.PathOf("a/b/c.txt"));

        Assert.Equal("new", File.ReadAllText(_folder.PathOf("a/b/c.txt")));
    }

    [Theory]
    [InlineData("old")]
    [InlineData("")]
    public void Cancellation_leaves_the_old_file_and_nothing_else(string old)
    {
        string path = _folder.Write("a.txt", old);

        Assert.Throws<OperationCanceledException>(() => AtomicFile.Write(path, stream =>
        {
            stream.Write(new byte[100_000]);
            throw new OperationCanceledException();
        }));

        Assert.Equal(old, File.ReadAllText(path));
        Assert.Equal(["a.txt"], Entries);
    }

    [Fact]
    public void A_full_disk_is_told_in_plain_words()
    {
        var error = Assert.Throws<InputException>(() =>
            AtomicFile.Write(_folder.PathOf("a.txt"), _ => throw new IOException("ENOSPC", hresult: 28)));

        Assert.Equal("cannot be written: the disk is full", error.Cause);
        Assert.Empty(Entries);
    }

    [Theory]
    [InlineData("folder", "it is a folder")]
    [InlineData("absent/", "it is a folder")]
    [InlineData("folder/file/a.txt", "'file' is a file, not a folder")]
    public void The_check_and_the_write_refuse_the_same_paths(string name, string cause)
    {
        _folder.Write("folder/file", "old");
        string path = _folder.PathOf(name);

        Assert.Contains(cause, Assert.Throws<InputException>(() => AtomicFile.CheckWritable(path)).Cause);
        Assert.Contains(cause, Assert.Throws<InputException>(() => WriteNew(path)).Cause);
    }

    [Fact]
    public void The_check_leaves_nothing_behind()
    {
        AtomicFile.CheckWritable(_folder.PathOf("a/b/c.txt"));

        Assert.Empty(Entries);
    }

    [Fact]
    public void Links_are_written_through_and_permissions_are_kept()
    {
        if (OperatingSystem.IsWindows())
            return;
        string target = _folder.Write("real/target.txt", "old");
        File.SetUnixFileMode(target, UnixFileMode.UserRead | UnixFileMode.UserWrite);
        Directory.CreateDirectory(_folder.PathOf("real/inner"));
        Directory.CreateSymbolicLink(_folder.PathOf("alias"), "real/inner");
        File.CreateSymbolicLink(_folder.PathOf("real/inner/link.txt"), "../target.txt");

        WriteNew(_folder.PathOf("alias/link.txt"));

        Assert.Equal("new", File.ReadAllText(target));
        Assert.Equal(UnixFileMode.UserRead | UnixFileMode.UserWrite, File.GetUnixFileMode(target));
        Assert.NotNull(new FileInfo(_folder.PathOf("real/inner/link.txt")).LinkTarget);
    }

    [Fact]
    public async Task A_pipe_is_written_in_place()
    {
        if (OperatingSystem.IsWindows())
            return;
        string pipe = _folder.PathOf("pipe");
        await Process.Start("mkfifo", [pipe]).WaitForExitAsync();
        var reader = Task.Run(() => File.ReadAllText(pipe));

        AtomicFile.CheckWritable(pipe);
        WriteNew(pipe);

        Assert.Equal("new", await reader);
        Assert.Equal(0, new FileInfo(pipe).Length);
    }

    private static void WriteNew(string path) => AtomicFile.Write(path, stream => stream.Write("new"u8));
}
