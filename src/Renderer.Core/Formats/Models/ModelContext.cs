using Renderer.Core.Execution;
using Renderer.Core.Files;
using Renderer.Core.Imaging;
using Renderer.Core.Imaging.Textures;

namespace Renderer.Core.Formats.Models;

/// <summary>What the readers of one scene's files share.</summary>
internal sealed class ModelContext(ICollection<string> warnings, Workers workers)
{
    private readonly Dictionary<(string Key, bool IsColor), Bitmap?> _textures = [];

    /// <summary>Each starts with its place in a file.</summary>
    public ICollection<string> Warnings => warnings;

    public Workers Workers => workers;

    /// <summary>The full paths of the files that were read, in that order.</summary>
    public List<string> Sources { get; } = [];

    public void AddSource(string path)
    {
        if (Path.GetFullPath(path) is var full && !Sources.Contains(full))
            Sources.Add(full);
    }

    /// <summary>Reads a picture once. If it cannot be read, warns at <paramref name="place"/> and gives null.</summary>
    public Bitmap? Texture(string path, bool isColor, string place) =>
        Texture(Path.GetFullPath(path), isColor, place, () =>
        {
            var stored = ImageFile.Read(path);
            AddSource(path);
            return stored;
        });

    /// <summary>The same for a picture that <paramref name="key"/> names and <paramref name="read"/> decodes.</summary>
    public Bitmap? Texture(string key, bool isColor, string place, Func<StoredImage> read)
    {
        if (_textures.TryGetValue((key, isColor), out var texture))
            return texture;
        workers.Cancellation.ThrowIfCancellationRequested();
        try
        {
            texture = new(read(), isColor);
        }
        catch (InputException error)
        {
            warnings.Add($"{place}: the texture is left out: {error.Message}");
        }
        return _textures[(key, isColor)] = texture;
    }
}
