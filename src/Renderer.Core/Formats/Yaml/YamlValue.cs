using System.Globalization;
using Renderer.Core.Files;

namespace Renderer.Core.Formats.Yaml;

/// <summary>A node and what errors call it, such as <c>'fov'</c>, with a checked getter for each type.</summary>
internal readonly record struct YamlValue(YamlNode Node, string Name)
{
    public bool IsList => Node.Items is not null;

    public bool IsMapping => Node.Entries is not null;

    /// <summary>An error at this value, whose cause is its name and then <paramref name="predicate"/>.</summary>
    public InputException Error(string predicate) => Node.Error($"{Name} {predicate}");

    /// <summary>An error that sets what the value must be against what it is.</summary>
    public InputException Mismatch(string expected, string? hint = null)
    {
        string found = Node switch
        {
            { IsNull: true } => "empty",
            { Text: { } text } => Wording.Quote(text),
            { Items: { } items } => $"a list of {items.Count}",
            _ => "a mapping",
        };
        return Error($"must be {expected}, but is {found}{(hint is null ? "" : "; " + hint)}");
    }

    public string Text() => Node is { IsNull: false, Text: { Length: > 0 } text } ? text : throw Mismatch("text");

    /// <summary>A path from the folder of <paramref name="owner"/>, with either kind of slash.</summary>
    public string PathFrom(string owner) => Path.Combine(Path.GetDirectoryName(owner) ?? "", Text().Replace('\\', '/'));

    public bool Boolean() => Node.Text?.ToUpperInvariant() switch
    {
        "TRUE" or "YES" or "ON" => true,
        "FALSE" or "NO" or "OFF" => false,
        _ => throw Mismatch("true or false"),
    };

    public double Number(double min, double max)
    {
        double number = Finite("a number");
        return number >= min && number <= max
            ? number
            : throw Mismatch($"from {Wording.Number(min)} to {Wording.Number(max)}");
    }

    public int Integer(int min, int max) =>
        double.IsInteger(Finite("a whole number")) ? (int)Number(min, max) : throw Mismatch("a whole number");

    /// <summary>A list of exactly <paramref name="count"/> numbers.</summary>
    public double[] Numbers(int count, double min, double max)
    {
        if (Node.Items is not { } items || items.Count != count)
            throw Mismatch($"a list of {count} numbers", ListHint(count));

        double[] numbers = new double[count];
        for (int i = 0; i < count; i++)
            numbers[i] = new YamlValue(items[i], Name).Number(min, max);
        return numbers;
    }

    /// <summary>A list of <paramref name="count"/> numbers, or one number that stands for them all.</summary>
    public double[] OneOrMoreNumbers(int count, double min, double max) =>
        IsList ? Numbers(count, min, max) : [.. Enumerable.Repeat(Number(min, max), count)];

    /// <summary>The meaning of one of a fixed set of words, in any letter case.</summary>
    public T Choice<T>(params (string Word, T Meaning)[] choices)
    {
        string text = Text();
        foreach (var (word, meaning) in choices)
        {
            if (word.Equals(text, StringComparison.OrdinalIgnoreCase))
                return meaning;
        }

        throw Error($"cannot be {Wording.Quote(text)}; {Wording.Suggest(text, [.. choices.Select(c => c.Word)])}");
    }

    /// <summary>The member of an enumeration that a word names.</summary>
    public T Choice<T>()
        where T : struct, Enum =>
        Choice([.. Enum.GetValues<T>().Select(member => (member.ToString().ToLowerInvariant(), member))]);

    /// <summary>A list's items, which errors call <paramref name="itemName"/>. An empty value has none.</summary>
    public YamlValue[] List(string itemName) => Node.IsNull ? []
        : Node.Items is { } items ? [.. items.Select(item => new YamlValue(item, itemName))]
        : throw Mismatch("a list", IsMapping ? "start each item with '- '" : null);

    /// <summary>The value as keys and values. An empty value has none.</summary>
    public YamlMapping Mapping() => IsMapping || Node.IsNull ? new(this) : throw Mismatch("a mapping of 'key: value'");

    private static bool TryParse(string? text, out double number) =>
        double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out number) && double.IsFinite(number);

    private double Finite(string expected) => TryParse(Node.Text, out double number)
        ? number
        : throw Mismatch(expected, TryParse(Node.Text?.Replace(',', '.'), out _) ? Wording.DecimalPoint : null);

    private string? ListHint(int count) => Node switch
    {
        // [0,5, 1, 2] is a valid list of four whole numbers.
        { Items: { } items } when items.Count > count && items.Count <= 2 * count
            && items.All(item => item.Text?.Contains('.') == false) => Wording.DecimalPoint,
        { Items: [{ Text: { } text }] } when text.Contains(' ') => "put commas between the numbers",
        { Text: { } text } when text.Contains(',') => "put [ ] around the numbers",
        _ => null,
    };
}
