namespace Renderer.Core.Files;

/// <summary>Opens files for reading, and says in plain words why that failed.</summary>
internal static class InputFile
{
    /// <summary>Opens a file, a pipe or a device. The stream has no buffer of its own.</summary>
    public static FileStream Open(string path)
    {
        if (path.Length == 0 || path.Contains('\0'))
            throw new InputException($"'{path}'", "not a file name");
        try
        {
            var share = FileShare.ReadWrite | FileShare.Delete;
            return new FileStream(path, FileMode.Open, FileAccess.Read, share, bufferSize: 0);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw Explain(path, error);
        }
    }

    /// <summary>Reads a file or a pipe whole; <paramref name="kind"/> names it in messages, as "an image".</summary>
    public static byte[] ReadAllBytes(string path, string kind)
    {
        using var stream = Open(path);
        try
        {
            if (!stream.CanSeek)
            {
                var piped = new MemoryStream();
                stream.CopyTo(piped);
                return piped.ToArray();
            }

            if (stream.Length > Array.MaxLength)
                throw new InputException(path, $"the file is larger than the 2 GB that {kind} may be");
            byte[] bytes = GC.AllocateUninitializedArray<byte>((int)stream.Length);
            stream.ReadExactly(bytes);
            return bytes;
        }
        catch (IOException error)
        {
            throw Explain(path, error);
        }
    }

    /// <summary>Rewords an error from opening or reading <paramref name="path"/>.</summary>
    public static InputException Explain(string path, Exception error) => new(path, error switch
    {
        _ when Directory.Exists(path) => "this is a folder, not a file",
        FileNotFoundException or DirectoryNotFoundException => "no such file",
        PathTooLongException => "the name is too long",
        UnauthorizedAccessException => "no permission to read this file",
        _ => $"cannot be read: {error.Message}",
    }, error);
}
