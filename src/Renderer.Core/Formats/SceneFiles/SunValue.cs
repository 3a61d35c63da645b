using System.Globalization;
using Renderer.Core.Files;
using Renderer.Core.Formats.Yaml;
using Renderer.Core.Geometry;
using Renderer.Core.Imaging;
using Renderer.Core.Scenes;

namespace Renderer.Core.Formats.SceneFiles;

/// <summary>Reads a sun, which is placed by a direction, or by a place on the Earth and a time.</summary>
internal static class SunValue
{
    private const int FirstYear = 1600, LastYear = 2400;

    private static readonly string[] PlaceKeys = ["latitude", "longitude", "date", "time", "utc_offset", "north"];

    /// <summary>All of them can have keyframes.</summary>
    public static string[] Keys => ["direction", "angle", .. PlaceKeys];

    public static Func<int, Light> Read(
        Keyframes keys, string name, Func<int, Rgb> irradiance, ICollection<string> warnings)
    {
        var angle = keys.Number("angle", value => value.Number(0, SunLight.WidestAngle)) ?? (_ => SunLight.UsualAngle);
        var place = PlaceKeys.Select(keys.Find).FirstOrDefault(value => value is not null);
        if (keys.Optional("direction", SceneValues.Vector) is { } directions)
        {
            return place is { } extra
                ? throw extra.Error("cannot go with 'direction'; place the sun by one or the other")
                : frame => new SunLight(name, Direction(frame), angle(frame), irradiance(frame));
        }
        if (place is null)
            throw keys.Item.Error("needs 'direction', or 'latitude', 'longitude', 'date', 'time' and 'utc_offset'");

        var position = ReadPosition(keys);
        var norths = keys.Optional("north", SceneValues.Vector) ?? Track.Constant(new(0, 0, -1));
        WarnOfNight(keys, position, warnings);
        return frame => position(frame) is var sky && sky.Elevation > 0
            ? new SunLight(name, sky.Direction(North(frame)), angle(frame), irradiance(frame))
            : new SunLight(name, sky.Direction(North(frame)), angle(frame), default);

        Vec3 Direction(int frame) => Unit(directions.At(frame), "direction", "must not be zero");

        Vec3 North(int frame) => Unit(norths.At(frame) with { Y = 0 }, "north", "must not be zero or along Y");

        Vec3 Unit(Vec3 vector, string key, string rule) =>
            vector.MaxNorm >= Limits.ShortestLength ? vector.Normalized() : throw keys.Find(key)!.Value.Error(rule);
    }

    private static Func<int, SolarPosition> ReadPosition(Keyframes keys)
    {
        var latitude = Required("latitude", value => value.Number(-90, 90), "degrees north");
        var longitude = Required("longitude", value => value.Number(-180, 180), "degrees east");
        var day = Required("date", Day, "as in 2026-06-21");
        var time = Required("time", value => Hours(value, 0, 24, "14:30"), "as in 14:30");
        var offset = Required(
            "utc_offset", value => Hours(value, -12, 14, "+05:30"), "the hours that its clock is ahead of UTC");
        return frame => SolarPosition.At(
            latitude(frame), longitude(frame), DateOnly.FromDayNumber((int)Math.Round(day(frame))),
            time(frame) - offset(frame));

        Func<int, double> Required(string key, Func<YamlValue, double> read, string hint) =>
            keys.Number(key, read) ?? throw keys.Item.Error($"needs '{key}', {hint}");
    }

    private static double Day(YamlValue value) =>
        DateOnly.TryParseExact(value.Node.Text, "yyyy-M-d", CultureInfo.InvariantCulture, default, out var date)
            && date.Year is >= FirstYear and <= LastYear
            ? date.DayNumber
            : throw value.Mismatch($"a day of the years {FirstYear} to {LastYear}, as in 2026-06-21");

    /// <summary>Hours, perhaps with minutes and seconds. 14.30 could mean two things, so it is refused.</summary>
    private static double Hours(YamlValue value, int least, int most, string example)
    {
        string text = value.Node.Text ?? "";
        string[] parts = (text is ['+' or '-', ..] ? text[1..] : text).Split(':');
        double hours = parts.Length > 3 ? double.NaN : parts.Select((part, i) =>
            int.TryParse(part, NumberStyles.None, provider: null, out int count) && count < 60
                && (i == 0 || part.Length == 2)
                ? count / Math.Pow(60, i)
                : double.NaN).Sum();
        hours *= text.StartsWith('-') ? -1 : 1;
        return hours >= least && hours <= most
            ? hours
            : throw value.Mismatch($"whole hours or hours and minutes from {least} to {most}, as in {example}");
    }

    private static void WarnOfNight(Keyframes keys, Func<int, SolarPosition> position, ICollection<string> warnings)
    {
        int[] dark = [.. Enumerable.Range(1, keys.Last).Where(frame => position(frame).Elevation <= 0)];
        if (dark.Length == 0)
            return;
        string when = dark.Length == keys.Last ? ""
            : dark.Length == 1 ? $" at frame {dark[0]}"
            : $" in {dark.Length} frames, the first of which is {dark[0]},";
        warnings.Add(keys.Item.Node.Warning($"the sun is under the horizon{when} and gives no light; if it should be "
            + "up, check 'utc_offset', and that 'longitude' is positive to the east"));
    }
}
