using Renderer.Core.Geometry;

namespace Renderer.Shadows.Export;

/// <summary>
/// Where the second side of a surface goes. A rasteriser tells two sides apart by culling, but a ray tracer shows
/// whichever is nearer, so the second lies a hair behind the main one. Patches that meet move their common vertices
/// together, which keeps the lining closed across creases.
/// </summary>
internal sealed class Lining
{
    // 64 roundings of a float, as a share of the distances that a viewer computes with.
    private const double RelativeGap = 1.0 / (1 << 17);
    private const int Sweeps = 8;

    private readonly BakedScene _scene;
    private readonly double[] _gaps;
    private readonly Vec3[] _shifts;
    private readonly bool[] _isTorn;

    /// <param name="scene">The mesh.</param>
    /// <param name="placement">Its origins.</param>
    /// <param name="differs">By patch, whether its two sides must be kept apart.</param>
    public Lining(BakedScene scene, Placement placement, bool[] differs)
    {
        int positions = scene.Mesh.Positions.Length;
        (_scene, _shifts, _isTorn) = (scene, new Vec3[positions], new bool[positions]);
        _gaps = [.. differs.Select((apart, patch) => apart ? Gap(placement.BoundsOf(scene.PartOf(patch))) : 0)];

        // Each patch in turn pushes its vertices clear of its plane, until they are clear of all.
        var corners = scene.Mesh.Corners.Where(corner => differs[corner.Patch]);
        for (int sweep = 0; sweep < Sweeps; sweep++)
        {
            foreach (var (position, patch, _, _) in corners)
                _shifts[position] -= scene.NormalOf(patch) * Math.Max(0, Shortfall(position, patch));
        }
        foreach (var (position, patch, _, _) in corners)
            _isTorn[position] |= Shortfall(position, patch) > _gaps[patch] / 2;

        double Shortfall(int position, int patch) => _gaps[patch] + _shifts[position].Dot(scene.NormalOf(patch));

        double Gap(Bounds part)
        {
            Vec3 center = part.Center;
            double reach = Math.Max((center - placement.Root).Length, (center - scene.Camera.Position).Length);
            return Math.Min(RelativeGap * (part.Size + reach), part.Size / 1024);
        }
    }

    public bool Moves(int position) => _shifts[position] != default;

    /// <summary>How a point moves that one patch has to itself.</summary>
    public Vec3 Shift(int patch) => _scene.NormalOf(patch) * -_gaps[patch];

    /// <summary>Where patches face opposite ways, no one shift clears them all, and each takes its own.</summary>
    public Vec3 Shift(int patch, int position) => _isTorn[position] ? Shift(patch) : _shifts[position];
}
