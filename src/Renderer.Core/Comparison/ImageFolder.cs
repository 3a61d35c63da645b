using Renderer.Core.Files;
using Renderer.Core.Imaging;

namespace Renderer.Core.Comparison;

/// <summary>Finds the images to compare in a folder.</summary>
internal static class ImageFolder
{
    private static readonly EnumerationOptions AllButHidden = new()
    {
        RecurseSubdirectories = true,
        IgnoreInaccessible = false,
        AttributesToSkip = FileAttributes.Hidden,
    };

    /// <summary>Relative paths, with forward slashes, of the files at any depth that are named as images.</summary>
    public static HashSet<string> Names(string folder)
    {
        if (!Directory.Exists(folder))
            throw new InputException(folder, "no such folder");
        try
        {
            return
            [
                .. Directory.EnumerateFiles(folder, "*", AllButHidden)
                    .Where(file => ImageFile.FindFormat(file) is not null)
                    .Select(file => Path.GetRelativePath(folder, file).Replace(Path.DirectorySeparatorChar, '/')),
            ];
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw new InputException(folder, $"the folder cannot be listed: {error.Message}", error);
        }
    }
}
