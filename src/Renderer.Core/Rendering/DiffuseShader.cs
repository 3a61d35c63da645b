using Renderer.Core.Execution;
using Renderer.Core.Scenes;
using Renderer.Core.Shading;

namespace Renderer.Core.Rendering;

/// <summary>
/// Shades a pass that needs nothing but irradiance. In an animation it lights only the points that motion can reach.
/// </summary>
internal sealed class DiffuseShader(TriangleSoup soup, PassShader pass, IIlluminator? illuminator) : IFragmentShader
{
    private SurfacePoint[] _points = [];
    private Irradiance[] _newLight = [];
    private int[] _unlit = [];
    private long _shadedPoints;

    public Shade Background => pass.Background;

    public bool IsLit => illuminator is not null;

    public bool ShowsRegions => pass.ShowsRegions;

    public void Shade(
        ReadOnlySpan<Fragment> fragments, int first, Span<Irradiance> light, Span<Shade> shades, TileMemory? memory)
    {
        Scratch.Reserve(ref _points, fragments.Length);
        Scratch.Reserve(ref _unlit, fragments.Length);
        Scratch.Reserve(ref _newLight, fragments.Length);
        int count = 0;
        for (int i = first; i < fragments.Length; i++)
        {
            if (memory is null || !memory.Visit(soup, fragments[i].Point, out light[i]))
                (_unlit[count], _points[count++]) = (i, fragments[i].Point);
        }
        bool recalled = count < fragments.Length - first;
        var results = recalled ? _newLight.AsSpan(0, count) : light.Slice(first, count);
        illuminator?.Illuminate(_points.AsSpan(0, count), results);
        for (int i = 0; recalled && i < count; i++)
            light[_unlit[i]] = _newLight[i];
        for (int i = first; i < fragments.Length; i++)
        {
            memory?.Remember(fragments[i].Point, light[i]);
            shades[i] = new() { Color = pass.Shade(fragments[i], light[i]) };
        }
        _shadedPoints += count;
    }

    public void ReportCounters(RenderStatistics statistics)
    {
        statistics.Count("shaded_points", _shadedPoints);
        illuminator?.ReportCounters(statistics);
    }
}
