using System.Numerics;
using Renderer.Core.Execution;
using Renderer.Core.Geometry;
using Renderer.Core.Imaging;
using Renderer.Core.Scenes;

namespace Renderer.Core.Shading.Round;

/// <summary>Turns the visible parts of a sphere's or the sun's windows into the light of its true shape.</summary>
internal sealed class ConeIlluminator(ILightVisibility visibility) : IVisibilitySink
{
    /// <summary>The share of a cone that is taken for rounding, when arcs cancel or add up to the whole rim.</summary>
    private const double Sliver = 1e-10;

    private static readonly Outline Square = new LightFrame(new("", SunWindow.Square(Transform.Identity, 1), default))
        .Outline;

    private readonly HorizonClipper _clipper = new();
    private readonly ConeGloss _gloss = new();
    private Exposure[] _exposures = [];
    private Highlights? _highlights;

    // The current window; the points that face it, in its frame; and their places among the exposures.
    private LightFrame _frame = null!;
    private ulong _window;
    private SurfacePoint[] _facing = [];
    private int[] _owners = [];

    /// <summary>Adds a light that has <paramref name="count"/> windows, from <paramref name="first"/> on.</summary>
    public void AddLight(
        Light light, int first, int count, ReadOnlySpan<SurfacePoint> points, Span<Irradiance> results,
        Highlights? highlights)
    {
        _highlights = highlights;
        _gloss.Clear();
        var exposures = SelectRising(light, points, results);
        for (int window = 0; window < count; window++)
        {
            (_frame, _window) = (visibility.FrameOf(first + window), 1UL << window);
            visibility.Solve(first + window, SelectFacing(exposures, points), this);
        }

        var radiance = light is SphereLight sphere ? sphere.Radiance : ((SunLight)light).Radiance;
        foreach (ref var exposure in exposures)
        {
            ref readonly var point = ref points[exposure.Point];
            if (exposure.Clear == exposure.Faced)
                exposure.Received = exposure.Whole;
            else if (light is SphereLight)
                AddClearWindows(ref exposure, first, point);
            else
                AddOverflow(ref exposure, point);
            Finish(exposure, point, radiance, ref results[exposure.Point]);
        }
    }

    public void SeesAll(int point) => _exposures[_owners[point]].Clear |= _window;

    public void SeesPart(int point, Outline part)
    {
        ref var exposure = ref _exposures[_owners[point]];
        ref readonly var local = ref _facing[point];
        var window = _frame.WindowFrom(local.Position);
        SurfacePoint world = new(default, _frame.DirectionToWorld(local.Normal), exposure.MeanNormal, local.Triangle);
        Gather(ref exposure, _clipper.AboveSecond(part, window, world), window);
    }

    private static Window WindowOf(LightFrame frame, in SurfacePoint point) =>
        frame.WindowFrom(frame.PointToLocal(point.Position));

    private Span<Exposure> SelectRising(Light light, ReadOnlySpan<SurfacePoint> points, Span<Irradiance> results)
    {
        Scratch.Reserve(ref _exposures, points.Length);
        var (sphere, sky, count) = (light as SphereLight, light is SunLight sun ? Cone.Of(sun) : default, 0);
        for (int i = 0; i < points.Length; i++)
        {
            ref readonly var point = ref points[i];
            var cone = sphere is null ? sky : Cone.Of(sphere, point.Position);
            if (!cone.RisesAbove(point.Normal) || (point.HasTwoHorizons && !cone.RisesAbove(point.MeanNormal)))
            {
                results[i].Region |= Region.Umbra;
                continue;
            }
            double whole = point.HasTwoHorizons ? Through(Square, cone.Window, cone, point) : cone.Irradiance(point);
            _exposures[count++] = new() { Point = i, Cone = cone, MeanNormal = point.MeanNormal, Whole = whole };
        }
        return _exposures.AsSpan(0, count);
    }

    private Span<SurfacePoint> SelectFacing(Span<Exposure> exposures, ReadOnlySpan<SurfacePoint> points)
    {
        Scratch.Reserve(ref _facing, exposures.Length);
        Scratch.Reserve(ref _owners, exposures.Length);
        int count = 0;
        for (int i = 0; i < exposures.Length; i++)
        {
            ref readonly var point = ref points[exposures[i].Point];
            Vec3 position = _frame.PointToLocal(point.Position);
            if (position.Z <= 0)
                continue;
            _facing[count] = new(position, _frame.DirectionToLocal(point.Normal), point.Triangle);
            if (!RisesAbove(_frame.HorizonOf(_facing[count])))
                continue;
            exposures[i].Faced |= _window;
            _owners[count++] = i;
        }
        return _facing.AsSpan(0, count);
    }

    private bool RisesAbove(Horizon horizon)
    {
        foreach (var corner in _frame.Corners)
        {
            if (horizon.Height(corner) > 0)
                return true;
        }
        return false;
    }

    private bool IsGlossy(int index) => _highlights is not null && _highlights.Lobes[index].Exists;

    private void Gather(ref Exposure exposure, Outline part, in Window window)
    {
        var view = new ConeView(exposure.Cone, window);
        exposure.Received += view.Integrate(part, exposure.MeanNormal);
        if (IsGlossy(exposure.Point))
            exposure.Chain = _gloss.Add(exposure.Chain, _highlights!.Lobes[exposure.Point], exposure.Cone, view, part);
    }

    private void AddClearWindows(ref Exposure exposure, int first, in SurfacePoint point)
    {
        for (ulong rest = exposure.Clear; rest != 0; rest &= rest - 1)
        {
            var frame = visibility.FrameOf(first + BitOperations.TrailingZeroCount(rest));
            var window = WindowOf(frame, point);
            Gather(ref exposure, _clipper.Faced(frame.Outline, window, point), window);
        }
    }

    /// <summary>A sensor beside the scene may see some of the sun past its window. Those rays miss the scene.</summary>
    private void AddOverflow(ref Exposure exposure, in SurfacePoint point)
    {
        var (eye, sky) = (_frame.PointToLocal(point.Position), exposure.Cone);
        if ((Math.Max(Math.Abs(eye.X), Math.Abs(eye.Y)) - _frame.HalfSize.X) * sky.Cosine + eye.Z * sky.Sine > 0)
            exposure.Received += exposure.Whole - Through(_frame.Outline, _frame.WindowFrom(eye), sky, point);
    }

    private double Through(Outline region, in Window window, in Cone cone, in SurfacePoint point) =>
        new ConeView(cone, window).Integrate(_clipper.Faced(region, window, point), point.MeanNormal);

    private void Finish(in Exposure exposure, in SurfacePoint point, Rgb radiance, ref Irradiance result)
    {
        double sliver = Sliver * exposure.Cone.Strength;
        var (received, region) = Math.Abs(exposure.Received) <= sliver ? (0, Region.Umbra)
            : Math.Abs(exposure.Received - exposure.Whole) <= sliver ? (exposure.Whole, Region.Lit)
            : (exposure.Received, Region.Penumbra);
        result.Add(radiance, Math.Max(0, received), Math.Max(0, exposure.Whole), region);
        if (region == Region.Umbra || !IsGlossy(exposure.Point))
            return;
        ref readonly var lobe = ref _highlights!.Lobes[exposure.Point];
        _highlights.Radiance[exposure.Point] += radiance * (region == Region.Lit
            ? _gloss.OfWhole(point, lobe, exposure.Cone, received)
            : _gloss.OfPart(exposure.Chain, lobe, exposure.Cone, received));
    }

    private struct Exposure
    {
        public int Point;

        /// <summary>Of what it sees, in <see cref="ConeGloss"/>.</summary>
        public int Chain;

        public Cone Cone;
        public Vec3 MeanNormal;

        /// <summary>A bit for each window that the point faces, and for each of those that nothing blocks.</summary>
        public ulong Faced, Clear;

        /// <summary>Irradiance per unit radiance, with blockers and without.</summary>
        public double Received, Whole;
    }
}
