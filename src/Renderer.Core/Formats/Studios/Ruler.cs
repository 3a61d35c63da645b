using System.Globalization;
using Renderer.Core.Geometry;

namespace Renderer.Core.Formats.Studios;

/// <summary>Rounds to decimals of three or four digits of a size, which read well in a scene file.</summary>
internal readonly struct Ruler(double size)
{
    private readonly int _exponent = (int)Math.Floor(Math.Log10(size)) - 2;

    public double Step => Math.Pow(10, _exponent);

    public double Round(double value) => double.Parse(
        FormattableString.Invariant($"{Math.Round(value / Step) + 0:F0}e{_exponent}"), CultureInfo.InvariantCulture);

    public Vec3 Round(Vec3 point) => new(Round(point.X), Round(point.Y), Round(point.Z));
}
