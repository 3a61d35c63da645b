using Renderer.Core.Geometry;

namespace Renderer.Core.Scenes;

/// <summary>Where the sun's centre appears in the sky, in degrees.</summary>
/// <param name="Elevation">Over the horizon.</param>
/// <param name="Azimuth">From north through east.</param>
internal readonly record struct SolarPosition(double Elevation, double Azimuth)
{
    private static readonly int Epoch = new DateOnly(2000, 1, 1).DayNumber;

    /// <summary>By Meeus's short series for the sun, good to about 0.01 degrees, with standard refraction.</summary>
    /// <param name="latitude">Degrees north.</param>
    /// <param name="longitude">Degrees east.</param>
    /// <param name="date">At Greenwich.</param>
    /// <param name="hours">Of universal time since that date began; any number.</param>
    public static SolarPosition At(double latitude, double longitude, DateOnly date, double hours)
    {
        double days = date.DayNumber - Epoch + (hours - 12) / 24, t = days / 36525;
        double anomaly = 357.52911 + (35999.05029 - 0.0001537 * t) * t, node = 125.04 - 1934.136 * t;
        double center = (1.914602 - (0.004817 + 0.000014 * t) * t) * Sin(anomaly)
            + (0.019993 - 0.000101 * t) * Sin(2 * anomaly) + 0.000289 * Sin(3 * anomaly);
        double nutation = -0.00478 * Sin(node), obliquity = 23.4392911 - 0.0130042 * t + 0.00256 * Cos(node);
        double ecliptic = 280.46646 + (36000.76983 + 0.0003032 * t) * t + center - 0.00569 + nutation;
        double sidereal = 280.46061837 + 360.98564736629 * days + 0.000387933 * t * t + nutation * Cos(obliquity);

        // From the equinox's frame to the meridian's, and then to the horizon's.
        double x = Cos(ecliptic), y = Cos(obliquity) * Sin(ecliptic), pole = Sin(obliquity) * Sin(ecliptic);
        double turn = sidereal + longitude;
        double meridian = x * Cos(turn) + y * Sin(turn), east = y * Cos(turn) - x * Sin(turn);
        double up = meridian * Cos(latitude) + pole * Sin(latitude);
        double north = pole * Cos(latitude) - meridian * Sin(latitude);
        double elevation = 180 * double.Atan2Pi(up, double.Hypot(north, east));
        return new(elevation + Refraction(elevation), (180 * double.Atan2Pi(east, north) + 360) % 360);
    }

    /// <summary>The way that the light travels, where Y is up and north is the level part of a vector.</summary>
    public Vec3 Direction(Vec3 north)
    {
        Vec3 up = new(0, 1, 0), level = (north with { Y = 0 }).Normalized();
        return -(up * Sin(Elevation) + (level * Cos(Azimuth) + level.Cross(up) * Sin(Azimuth)) * Cos(Elevation));
    }

    // Sæmundsson's formula, for 1,010 hPa and 10 °C. It holds down to the horizon.
    private static double Refraction(double elevation) =>
        elevation < -1 ? 0 : Math.Max(0, 1.02 / 60 / double.TanPi((elevation + 10.3 / (elevation + 5.11)) / 180));

    private static double Sin(double degrees) => double.SinPi(degrees / 180);

    private static double Cos(double degrees) => double.CosPi(degrees / 180);
}
