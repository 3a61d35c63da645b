namespace Renderer.Core.Files;

/// <summary>Writes a file under a temporary name and renames it, so that a failure never damages the old one.</summary>
internal static class AtomicFile
{
    private const int MostLinks = 40;

    /// <summary>
    /// Creates missing folders and follows symbolic links. A device or pipe is written in place. Cancellation stops
    /// the next write to the stream, and leaves the old file.
    /// </summary>
    public static void Write(string path, Action<Stream> write, CancellationToken cancellation = default) =>
        Explaining(path, () => Replace(path, stream =>
        {
            write(new CancellableStream(stream, cancellation));
            cancellation.ThrowIfCancellationRequested();
        }));

    /// <summary>Fails as <see cref="Write"/> would, before the work is done, and leaves nothing behind.</summary>
    public static void CheckWritable(string path) => Explaining(path, () =>
    {
        var target = new FileInfo(FollowLinks(Path.GetFullPath(path)));
        if (target.Exists && target.Length > 0)
            File.OpenHandle(path, FileMode.Open, FileAccess.Write, FileShare.ReadWrite).Dispose();
        else if (File.Exists(path))
            return; // It may be a pipe, whose reader would take a trial opening for the end of the data.

        File.Create(TemporaryName(NearestFolder(target.FullName)), 0, FileOptions.DeleteOnClose).Dispose();
    });

    private static void Replace(string path, Action<Stream> write)
    {
        using (var device = OpenIfDevice(path))
        {
            if (device is not null)
            {
                write(device);
                return;
            }
        }

        string target = FollowLinks(Path.GetFullPath(path));
        string folder = Path.GetDirectoryName(target)!;
        if (NearestFolder(target) != folder)
            Directory.CreateDirectory(folder);

        string temporary = TemporaryName(folder);
        try
        {
            using (var stream = new FileStream(temporary, FileMode.CreateNew, FileAccess.Write))
                write(stream);
            if (!OperatingSystem.IsWindows() && File.Exists(target))
                File.SetUnixFileMode(temporary, File.GetUnixFileMode(target));
            File.Move(temporary, target, overwrite: true);
        }
        finally
        {
            if (File.Exists(temporary))
                File.Delete(temporary);
        }
    }

    private static void Explaining(string path, Action action)
    {
        if (path.Length == 0 || path.Contains('\0'))
            throw new InputException($"'{path}'", "cannot be written: it is not a file name");
        if (Directory.Exists(path) || Path.EndsInDirectorySeparator(path))
            throw new InputException(path, "cannot be written: it is a folder; give the name of a file");
        try
        {
            action();
        }
        catch (Exception e) when (e is IOException or UnauthorizedAccessException)
        {
            throw new InputException(path, $"cannot be written: {Cause(e)}", e);
        }
    }

    private static string Cause(Exception e) => e switch
    {
        UnauthorizedAccessException => "permission denied; the file or its folder is read-only",
        PathTooLongException => "the name is too long",
        FileNotFoundException or DirectoryNotFoundException => "no file can be created in that folder",
        // On Unix the result is errno; the long codes are Windows'.
        { HResult: 28 or unchecked((int)0x80070070) } => "the disk is full",
        { HResult: 30 } => "the file system is read-only",
        { HResult: 32 } => "the program reading the pipe has closed it",
        _ => e.Message,
    };

    /// <summary>.NET does not tell a file's type, but only a regular file can seek and be given a length.</summary>
    private static FileStream? OpenIfDevice(string path)
    {
        FileStream stream;
        try
        {
            stream = new FileStream(path, FileMode.Open, FileAccess.Write, FileShare.ReadWrite);
        }
        catch (IOException e) when (e is FileNotFoundException or DirectoryNotFoundException)
        {
            return null;
        }

        if (!stream.CanSeek)
            return stream;
        try
        {
            if (stream.Length == 0)
                stream.SetLength(0);
        }
        catch (IOException)
        {
            return stream;
        }

        stream.Dispose();
        return null;
    }

    /// <summary>Resolves folders too, since a link's ".." starts from where the link really is.</summary>
    public static string FollowLinks(string fullPath, int links = 0)
    {
        if (links > MostLinks)
            throw new IOException("its symbolic links form a loop");
        if (Path.GetDirectoryName(fullPath) is not { } parent)
            return fullPath;

        string folder = FollowLinks(parent, links);
        string file = Path.Join(folder, Path.GetFileName(fullPath));
        string? link = new FileInfo(file).LinkTarget;
        return link is null ? file : FollowLinks(Path.GetFullPath(link, folder), links + 1);
    }

    /// <summary>The first folder above a file that exists.</summary>
    private static string NearestFolder(string file)
    {
        string parent = Path.GetDirectoryName(file) ?? throw new DirectoryNotFoundException();
        if (File.Exists(parent))
            throw new IOException($"'{Path.GetFileName(parent)}' is a file, not a folder");
        return Directory.Exists(parent) ? parent : NearestFolder(parent);
    }

    // Not derived from the target's name, which may already be as long as a name can be.
    private static string TemporaryName(string folder) => Path.Join(folder, $".penumbra-{Guid.NewGuid():N}.tmp");
}
