using Renderer.Core.Files;

namespace Renderer.Core.Formats.Yaml;

/// <summary>
/// Values by key, in any letter case. Call <see cref="Allow"/> before reading, so that a misspelt key is reported as
/// such and not as a missing one.
/// </summary>
internal sealed class YamlMapping(YamlValue self)
{
    private readonly IReadOnlyList<(YamlNode Key, YamlNode Value)> _entries = self.Node.Entries ?? [];

    public YamlNode Node => self.Node;

    /// <summary>Every pair, for mappings whose keys are the user's own names.</summary>
    public IEnumerable<(string Key, YamlValue Value)> Entries =>
        _entries.Select(entry => (entry.Key.Text!, new YamlValue(entry.Value, Wording.Quote(entry.Key.Text!))));

    /// <summary>The value of a key that must be there.</summary>
    public YamlValue this[string key] => Optional(key) ?? throw Error($"needs '{key}'");

    public YamlValue? Optional(string key)
    {
        foreach (var entry in _entries)
        {
            if (key.Equals(entry.Key.Text, StringComparison.OrdinalIgnoreCase))
                return new(entry.Value, $"'{key}'");
        }

        return null;
    }

    /// <summary>Refuses every key but these.</summary>
    public YamlMapping Allow(params string[] keys)
    {
        foreach (var (key, _) in _entries)
        {
            string name = key.Text!;
            if (keys.Contains(name, StringComparer.OrdinalIgnoreCase))
                continue;
            string hint = name.Contains(':') ? "put a space after the colon" : Wording.Suggest(name, keys);
            throw key.Error($"unknown key {Wording.Quote(name)}; {hint}");
        }

        return this;
    }

    /// <summary>The same for the root of a file, which must also give this <c>version</c>.</summary>
    public YamlMapping AllowInVersion(int version, params string[] keys)
    {
        // The version comes first, as it explains the unknown keys of a newer file.
        var stated = Optional("version");
        if (stated is { } given && given.Integer(int.MinValue, int.MaxValue) != version)
            throw given.Mismatch($"{version}", "this release of Penumbra reads no other");
        Allow(["version", .. keys]);
        return stated is null ? throw Error($"needs 'version: {version}'") : this;
    }

    /// <summary>
    /// Reads a mapping whose <c>type</c> decides which keys it may have besides <paramref name="sharedKeys"/>.
    /// </summary>
    public (string Type, T Meaning) Typed<T>(string[] sharedKeys, (string Type, string[] Keys, T Meaning)[] types)
    {
        if (Optional("type") is null)
            Allow(["type", .. sharedKeys, .. types.SelectMany(t => t.Keys).Distinct()]);
        var (type, keys, meaning) = this["type"].Choice([.. types.Select(t => (t.Type, t))]);
        Allow(["type", .. keys, .. sharedKeys]);
        return (type, meaning);
    }

    /// <inheritdoc cref="YamlValue.Error"/>
    public InputException Error(string predicate) => self.Error(predicate);
}
