namespace Renderer.Core.Formats.Gltf;

/// <summary>Gathers warnings by cause, so that a hundred materials with one shortfall make one line.</summary>
internal sealed class GltfWarnings
{
    private readonly OrderedDictionary<string, (GltfValue First, HashSet<string> Paths)> _byCause = [];

    public IEnumerable<string> Lines => _byCause.Select(entry => entry.Value switch
    {
        ({ Path: "" } root, _) => $"{root.File}: {entry.Key}",
        (var only, { Count: 1 }) => $"{only.File}: {only.Place}: {entry.Key}",
        var (first, paths) => $"{first.File}: {first.Place} and {paths.Count - 1} more: {entry.Key}",
    });

    public void Add(GltfValue place, string cause)
    {
        _byCause.TryAdd(cause, (place, []));
        _byCause[cause].Paths.Add(place.Path);
    }
}
