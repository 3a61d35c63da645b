using System.CommandLine;
using System.Globalization;
using System.Numerics;
using Renderer.Core.Files;

namespace Renderer.Cli.Options;

/// <summary>Makes options that check their values. Each is null when it is not given.</summary>
internal static class Flag
{
    public static Option<int?> Integer(string name, int least, int most, string description) =>
        Parsed(name, "N", description, text => InRange(text, NumberStyles.Integer, least, most),
            _ => $"expected a whole number from {least} to {most}");

    public static Option<double?> Number(string name, string unit, double least, double most, string description) =>
        Parsed(name, unit, description, text => InRange(text, NumberStyles.Float, least, most),
            text => text.Contains(',')
                ? Wording.DecimalPoint
                : $"expected a number from {Wording.Number(least)} to {Wording.Number(most)}");

    /// <summary>One of an enumeration's members, by name, in any letter case. The help lists them.</summary>
    public static Option<T?> Choice<T>(string name, string description)
        where T : struct, Enum
    {
        var choices = Enum.GetValues<T>().ToDictionary(NameOf, StringComparer.OrdinalIgnoreCase);
        return Parsed<T>(name, "NAME", $"{description}: {string.Join(", ", choices.Keys)}",
            text => choices.TryGetValue(text, out var choice) ? choice : null,
            text => Wording.Suggest(text, choices.Keys));
    }

    public static Option<(int Width, int Height)?> Size(string name, string description) =>
        Parsed(name, "WxH", description, ParseSize, _ => "expected WIDTHxHEIGHT, such as 1920x1080, "
            + $"with sides from 1 to {Limits.ImageSide} and at most {Limits.Pixels} pixels");

    public static Option<string?> File(string name, string description, params string[] aliases) =>
        new(name, aliases) { HelpName = "FILE", Description = description };

    public static Option<bool> Switch(string name, string description, params string[] aliases) =>
        new(name, aliases) { Description = description, Arity = ArgumentArity.Zero };

    /// <summary>A choice as users write it.</summary>
    public static string NameOf<T>(T choice)
        where T : struct, Enum => choice.ToString().ToLowerInvariant();

    /// <summary>A value that parses to null is refused, with <paramref name="remedy"/>.</summary>
    public static Option<T?> Parsed<T>(
        string name, string valueName, string description, Func<string, T?> parse, Func<string, string> remedy)
        where T : struct => new(name)
        {
            HelpName = valueName,
            Description = description,
            CustomParser = result =>
            {
                string text = result.Tokens[0].Value;
                var value = parse(text);
                if (value is null)
                    result.AddError($"{name} cannot be {Wording.Quote(text)}; {remedy(text)}");
                return value;
            },
        };

    private static T? InRange<T>(string text, NumberStyles style, T least, T most)
        where T : struct, INumber<T> =>
        T.TryParse(text, style, CultureInfo.InvariantCulture, out var value) && value >= least && value <= most
            ? value
            : null;

    private static (int Width, int Height)? ParseSize(string text) =>
        text.Split('x', 'X', '×') is [var across, var down]
        && InRange(across, NumberStyles.Integer, 1, Limits.ImageSide) is int width
        && InRange(down, NumberStyles.Integer, 1, Limits.ImageSide) is int height
        && (long)width * height <= Limits.Pixels
            ? (width, height)
            : null;
}
