using Renderer.Core.Files;

namespace Renderer.Core.Formats.Meshes;

/// <summary>Opens a model whose counts must be held against its length.</summary>
internal static class SeekableFile
{
    /// <summary>A pipe has no length, so it is read into memory first.</summary>
    public static Stream Open(string path)
    {
        var file = InputFile.Open(path);
        if (file.CanSeek)
            return file;
        using (file)
        {
            try
            {
                var copy = new MemoryStream();
                file.CopyTo(copy);
                copy.Position = 0;
                return copy;
            }
            catch (IOException error)
            {
                throw InputFile.Explain(path, error);
            }
        }
    }
}
