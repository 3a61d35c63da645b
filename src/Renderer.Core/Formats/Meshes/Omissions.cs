using Renderer.Core.Files;

namespace Renderer.Core.Formats.Meshes;

/// <summary>Gathers what a model loses into one warning for each cause, which names its first few cases.</summary>
internal sealed class Omissions
{
    private const int MostNamed = 3;

    private readonly OrderedDictionary<string, (string Place, List<string> Named, HashSet<string> All)> _causes = [];

    public void Add(string place, string cause, string subject)
    {
        if (!_causes.TryGetValue(cause, out var cases))
            _causes.Add(cause, cases = (place, [], []));
        if (cases.All.Add(subject) && cases.Named.Count < MostNamed)
            cases.Named.Add(Wording.Quote(subject, 200));
    }

    public void Report(ICollection<string> warnings)
    {
        foreach (var (cause, (place, named, all)) in _causes)
        {
            string more = all.Count > named.Count ? $" and {all.Count - named.Count} more" : "";
            warnings.Add($"{place}: {cause}: {string.Join(", ", named)}{more}");
        }
    }
}
