using Renderer.Core.Execution;
using Renderer.Core.Files;
using Renderer.Core.Imaging;
using Renderer.Core.Imaging.Textures;

namespace Renderer.Core.Formats.Models;

/// <summary>What the readers of one scene's files share.</summary>
internal sealed class ModelContext(ICollection<string> warnings, Workers workers)
{
    private readonly Dictionary<(string Key, bool IsColor), Bitmap?> _textures = [];
    private readonly HashSet<string> _lost = [];

    /// <summary>Each starts with its place in a file.</summary>
    public ICollection<string> Warnings => warnings;

    public Workers Workers => workers;

    /// <summary>Whether a model that is read without its materials keeps its texture coordinates for others.</summary>
    public bool KeepsTexCoords { get; set; } = true;

    /// <summary>The full paths of the files that were read, in that order.</summary>
    public List<string> Sources { get; } = [];

    public void AddSource(string path)
    {
        if (Path.GetFullPath(path) is var full && !Sources.Contains(full))
            Sources.Add(full);
    }

    /// <summary>Decodes pictures side by side. One that cannot be read is reported when it is asked for.</summary>
    public void Preload(IEnumerable<(string Path, bool IsColor)> pictures)
    {
        (string Path, bool IsColor)[] keys =
        [
            .. pictures.Select(picture => (Path: Path.GetFullPath(picture.Path), picture.IsColor)).Distinct()
                .Where(key => !_textures.ContainsKey(key)),
        ];
        // The largest first, so that no thread is left alone with it.
        int[] order = [.. Enumerable.Range(0, keys.Length).OrderByDescending(i => new FileInfo(keys[i].Path).Length)];
        var bitmaps = new Bitmap?[keys.Length];
        workers.For(keys.Length, job =>
        {
            int i = order[job];
            try
            {
                bitmaps[i] = new(ImageFile.Read(keys[i].Path), keys[i].IsColor);
            }
            catch (InputException)
            {
                bitmaps[i] = null;
            }
        });
        foreach (var (key, bitmap) in keys.Zip(bitmaps).Where(pair => pair.Second is not null))
        {
            _textures[key] = bitmap;
            AddSource(key.Path);
        }
    }

    /// <summary>Warns once of a picture that was not found, however many materials name it.</summary>
    public void LoseTexture(string cause, string place)
    {
        if (_lost.Add(cause))
            warnings.Add($"{place}: the texture is left out: {cause}");
    }

    /// <summary>Reads a picture once. If it cannot be read, warns at <paramref name="place"/> and gives null.</summary>
    public Bitmap? Texture(string path, bool isColor, string place) =>
        Texture(Path.GetFullPath(path), isColor, place, () =>
        {
            // One that cannot be decoded is still the user's picture, and no output may replace it.
            if (AssetPath.IsRegular(path))
                AddSource(path);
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
