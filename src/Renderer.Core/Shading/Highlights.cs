using Renderer.Core.Execution;
using Renderer.Core.Geometry;
using Renderer.Core.Imaging;
using Renderer.Core.Materials;

namespace Renderer.Core.Shading;

/// <summary>
/// The glossy lobes of a batch of points, and the radiance that lights add through them. It is kept apart from the
/// points, so that diffuse scenes do not carry it.
/// </summary>
internal sealed class Highlights
{
    private Lobe[] _lobes = [];
    private Rgb[] _radiance = [];

    public Lobe[] Lobes => _lobes;

    public Rgb[] Radiance => _radiance;

    /// <summary>Makes room for a batch, with no light yet.</summary>
    public void Reset(int count)
    {
        Scratch.Reserve(ref _lobes, count);
        Scratch.Reserve(ref _radiance, count);
        Array.Clear(_radiance, 0, count);
    }

    /// <summary>Adds light from one direction of unit length, given its irradiance on a surface facing it.</summary>
    public void AddPoint(int index, Rgb irradiance, in Vec3 toLight)
    {
        ref readonly var lobe = ref _lobes[index];
        if (lobe.Exists)
            _radiance[index] += irradiance * lobe.Evaluate(lobe.ToLocal(toLight));
    }
}
