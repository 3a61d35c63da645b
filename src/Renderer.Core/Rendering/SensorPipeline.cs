using Renderer.Core.Execution;
using Renderer.Core.Geometry;
using Renderer.Core.Imaging;
using Renderer.Core.Shading;

namespace Renderer.Core.Rendering;

/// <summary>Measures direct irradiance at sensors, with any source of direct light.</summary>
internal static class SensorPipeline
{
    private const int BatchSize = 256;

    /// <summary>
    /// Returns each sensor's irradiance, and its region for each of the first <paramref name="regionCount"/> lights.
    /// </summary>
    public static (Rgb[] Irradiance, Region[,] Regions) Measure(
        IReadOnlyList<Sensor> sensors,
        int regionCount,
        Tolerance tolerance,
        Func<IIlluminator> createIlluminator,
        Workers workers)
    {
        var (irradiance, regions) = (new Rgb[sensors.Count], new Region[sensors.Count, regionCount]);
        workers.For(
            (sensors.Count + BatchSize - 1) / BatchSize,
            () => (
                Illuminator: createIlluminator(),
                Points: new SurfacePoint[BatchSize],
                Light: new Irradiance[BatchSize]),
            (state, batch) =>
            {
                int first = batch * BatchSize, count = Math.Min(BatchSize, sensors.Count - first);
                for (int i = 0; i < count; i++)
                    state.Points[i] = Lifted(sensors[first + i], tolerance);
                for (int light = 0; light < state.Illuminator.LightCount; light++)
                {
                    Array.Clear(state.Light);
                    state.Illuminator.AddLight(light, state.Points.AsSpan(0, count), state.Light.AsSpan(0, count));
                    for (int i = 0; i < count; i++)
                    {
                        irradiance[first + i] += state.Light[i].Received;
                        if (light < regionCount)
                            regions[first + i, light] = state.Light[i].Region;
                    }
                }
            });
        return (irradiance, regions);
    }

    private static SurfacePoint Lifted(Sensor sensor, Tolerance tolerance)
    {
        // Divided first, so that the square of a very long or very short normal stays in range.
        double size = sensor.Normal.MaxNorm;
        Vec3 normal = new Vec3(sensor.Normal.X / size, sensor.Normal.Y / size, sensor.Normal.Z / size).Normalized();
        if (!normal.IsFinite || !sensor.Position.IsFinite)
        {
            throw new ArgumentException(
                $"A sensor needs a finite position and a direction, not {sensor}.", nameof(sensor));
        }

        return new(sensor.Position + normal * tolerance.Lift, normal);
    }
}
