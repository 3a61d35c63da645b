using System.Globalization;
using Renderer.Core.Files;
using Renderer.Core.Formats.Yaml;
using Renderer.Core.Geometry;
using Renderer.Core.Imaging;

namespace Renderer.Core.Formats.SceneFiles;

/// <summary>Getters for the kinds of value that several sections of a scene file share.</summary>
internal static class SceneValues
{
    public static Vec3 Vector(this YamlValue value) =>
        ToVector(value.Numbers(3, -Limits.Coordinate, Limits.Coordinate));

    public static double Length(this YamlValue value) => value.Number(Limits.ShortestLength, Limits.Coordinate);

    public static int Segments(this YamlValue value) => value.Integer(3, Limits.PolygonVertices);

    public static Vec3 Scale(this YamlValue value)
    {
        double[] factors = value.OneOrMoreNumbers(3, -Limits.Coordinate, Limits.Coordinate);
        return factors.All(factor => Math.Abs(factor) >= Limits.ShortestLength)
            ? ToVector(factors)
            : throw value.Error($"must not be zero, or within {Wording.Number(Limits.ShortestLength)} of it");
    }

    /// <summary>One linear value, three, or <c>"#rrggbb"</c> in sRGB.</summary>
    public static Rgb Color(this YamlValue value, double max)
    {
        if (value.Node.IsNull)
            throw value.Mismatch("a colour", Wording.QuoteColors);
        if (value.Node.Text is not { } text || !(text.StartsWith('#') || text.All(char.IsLetter)))
        {
            double[] channels = value.OneOrMoreNumbers(3, 0, max);
            return new(channels[0], channels[1], channels[2]);
        }

        if (text is not ['#', _, _, _, _, _, _]
            || !int.TryParse(text.AsSpan(1), NumberStyles.AllowHexSpecifier, provider: null, out int code))
        {
            throw value.Mismatch("a number, three numbers or \"#rrggbb\"");
        }

        return new(Channel(code >> 16), Channel(code >> 8), Channel(code));

        static double Channel(int bits) => Srgb.ToLinear((bits & 0xFF) / 255.0);
    }

    private static Vec3 ToVector(double[] numbers) => new(numbers[0], numbers[1], numbers[2]);
}
