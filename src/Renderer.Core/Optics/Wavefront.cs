using System.Runtime.InteropServices;
using Renderer.Core.Execution;
using Renderer.Core.Imaging;
using Renderer.Core.Materials;
using Renderer.Core.Scenes;
using Renderer.Core.Shading;

namespace Renderer.Core.Optics;

/// <summary>
/// Shades points in waves: those that the camera sees, then those that they mirror or let through, and so on. Each
/// wave is lit as one batch, by the same method. Each thread has its own.
/// </summary>
/// <param name="scene">The scene.</param>
/// <param name="soup">Its triangles.</param>
/// <param name="illuminator">Gives direct light.</param>
/// <param name="tracer">Null if no surface is smooth enough to send a beam on.</param>
/// <param name="indirect">Null if the scene's ambient light stands for all that is not direct.</param>
internal sealed class Wavefront(
    Scene scene, TriangleSoup soup, IIlluminator illuminator, BeamTracer? tracer, IIndirectLight? indirect)
{
    // A beam ends after so many surfaces, or when it has less than this weight.
    private const int MostWaves = 16;
    private const double LeastWeight = 1.0 / 512;

    private readonly Rgb _beyond = scene.IsTransparent ? scene.Ambient : scene.Background;
    private readonly Light[] _hiddenLights = [.. scene.Lights.Where(light => !light.Visible && !light.IsOfFaces)];
    private readonly MaterialSampler _materials = new(soup);
    private readonly Highlights _highlights = new();
    private readonly List<(int Owner, Beam Beam)> _beams = [];

    // For each owner, a linked list of the points at which indirect light is due.
    private readonly List<(Hit Hit, Appearance Look, int Next)> _gatherers = [];
    private int[] _firstGatherer = [];
    private (Rgb Radiance, double Specular)[] _results = [];

    // The wave that waits for light.
    private SurfacePoint[] _points = [];
    private (int Owner, Rgb Weight, Rgb Diffuse)[] _receivers = [];
    private Irradiance[] _light = [];
    private int _count, _first, _end;
    private bool _isGlossy;
    private long _shadedPoints, _tracedBeams;

    public bool HasBounces => indirect is not null;

    /// <summary>Starts on the owners, or fragments, in a range. Those before it keep their results.</summary>
    public void Begin(int first, int end)
    {
        if (first == 0)
            _gatherers.Clear();
        (_first, _end) = (first, end);
        Scratch.Reserve(ref _results, end);
        Scratch.Reserve(ref _firstGatherer, end);
        _results.AsSpan(first..end).Clear();
        _firstGatherer.AsSpan(first..end).Fill(-1);
        BeginWave(end - first);
    }

    /// <summary>Adds what the camera sees. Of a shadow catcher, only the light is wanted.</summary>
    public void AddFirst(int owner, in Hit hit)
    {
        if (soup.Objects[soup.Parts[hit.Point.Triangle]].IsShadowCatcher)
        {
            _highlights.Lobes[_count] = default;
            (_points[_count], _receivers[_count++]) = (hit.Point, (owner, default, default));
        }
        else
        {
            Add(owner, hit, default);
        }
    }

    /// <summary>Shades all the waves, and gives each owner the light at its first point.</summary>
    public void Run(Span<Irradiance> firstLight)
    {
        firstLight[_first.._end].Clear();
        Light();
        for (int i = 0; i < _count; i++)
            firstLight[_receivers[i].Owner] = _light[i];

        for (int wave = 1; wave < MostWaves && _beams.Count > 0; wave++)
        {
            int count = _beams.Count;
            BeginWave(count);
            for (int i = 0; i < count; i++)
                Follow(_beams[i].Owner, _beams[i].Beam);
            _beams.RemoveRange(0, count);
            Light(isImage: true);
        }
        _beams.Clear();
    }

    /// <summary>The radiance, and the mean of its part that is highlights and mirror images.</summary>
    public (Rgb Radiance, double Specular) ResultOf(int owner) => _results[owner];

    public Rgb Bounced(int owner, double share)
    {
        Rgb sum = default;
        for (int i = _firstGatherer[owner]; i >= 0; i = _gatherers[i].Next)
        {
            ref readonly var point = ref CollectionsMarshal.AsSpan(_gatherers)[i];
            sum += indirect!.Gather(point.Hit, point.Look, share * point.Hit.Beam.Weight.Mean);
        }
        return sum;
    }

    public void ReportCounters(RenderStatistics statistics)
    {
        statistics.Count("shaded_points", _shadedPoints);
        statistics.Count("mirror_rays", _tracedBeams);
        illuminator.ReportCounters(statistics);
    }

    private void BeginWave(int most)
    {
        (_count, _isGlossy) = (0, false);
        Scratch.Reserve(ref _points, most);
        Scratch.Reserve(ref _receivers, most);
        Scratch.Reserve(ref _light, most);
        _highlights.Reset(most);
    }

    private void Follow(int owner, in Beam beam)
    {
        _tracedBeams++;
        double distance = tracer!.Trace(beam, out var hit), before = _results[owner].Radiance.Mean;
        Rgb lights = default;
        for (int i = 0; beam.Sight == Sight.AllLights && i < _hiddenLights.Length; i++)
            lights += _hiddenLights[i].RadianceAlong(beam.Origin, beam.Direction, distance * (1 + 1e-9));
        if (double.IsFinite(distance))
            Add(owner, hit, lights);
        else
            _results[owner].Radiance += beam.Weight * (lights + _beyond);
        _results[owner].Specular += _results[owner].Radiance.Mean - before;
    }

    /// <summary>Adds what needs no light, and queues the rest. The beam passed <paramref name="lights"/>.</summary>
    private void Add(int owner, in Hit hit, Rgb lights)
    {
        var (point, toEye, weight) = (hit.Point, -hit.Beam.Direction, hit.Beam.Weight);
        var look = _materials.At(point.Triangle, point.Position, point.Normal, toEye, hit.Beam.Width);
        bool isCounted = hit.Beam.Sight == Sight.NoLights && soup.Objects[soup.Parts[point.Triangle]].IsLightSource;
        var own = hit.IsFront && !isCounted ? lights + look.Emission : lights;

        ref var lobe = ref _highlights.Lobes[_count];
        var (diffuse, mirror) = look.Split(toEye, out lobe);
        double image = lobe.Exists && indirect is null ? look.ImageShare : 0;
        var albedo = lobe.Albedo;
        if (indirect is null)
            own += scene.Ambient * (diffuse + albedo * (1 - image));
        _results[owner].Radiance += weight * own;
        if (tracer is not null)
            SendOn(owner, hit, look, mirror + albedo * image);
        if (!lobe.Exists && diffuse == default)
            return;

        _isGlossy |= lobe.Exists;
        // A lit mesh takes the side of a face from the normal, and has no use for its tilt.
        bool tilts = look.Material.NormalMap is not null && !soup.IsRetessellated;
        _points[_count] = tilts ? new(point.Position, look.Normal, point.Triangle) : point;
        _receivers[_count++] = (owner, weight, diffuse);
        if (indirect is null)
            return;
        _gatherers.Add((hit, look, _firstGatherer[owner]));
        _firstGatherer[owner] = _gatherers.Count - 1;
    }

    private void SendOn(int owner, in Hit hit, in Appearance look, Rgb mirror)
    {
        if (look.Material.IsGlass)
        {
            var (reflected, refracted) = tracer!.Split(hit, look, Sight.AllLights);
            Queue(reflected);
            Queue(refracted);
        }
        else if (mirror != default)
        {
            Queue(tracer!.Reflect(hit, look, mirror, look.IsMirror ? Sight.AllLights : Sight.NoLights));
        }

        void Queue(in Beam beam)
        {
            if (Math.Max(beam.Weight.R, Math.Max(beam.Weight.G, beam.Weight.B)) >= LeastWeight)
                _beams.Add((owner, beam));
        }
    }

    private void Light(bool isImage = false)
    {
        illuminator.Illuminate(_points.AsSpan(0, _count), _light.AsSpan(0, _count), _isGlossy ? _highlights : null);
        for (int i = 0; i < _count; i++)
        {
            ref readonly var receiver = ref _receivers[i];
            var gloss = receiver.Weight * _highlights.Radiance[i];
            var all = gloss + receiver.Weight * receiver.Diffuse * _light[i].Received * (1 / Math.PI);
            _results[receiver.Owner].Radiance += all;
            _results[receiver.Owner].Specular += (isImage ? all : gloss).Mean;
        }
        _shadedPoints += _count;
    }
}
