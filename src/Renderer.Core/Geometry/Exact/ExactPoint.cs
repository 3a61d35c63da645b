namespace Renderer.Core.Geometry.Exact;

/// <summary>
/// An input point, or the point in three planes. Its integers are worked out only if doubles will not do.
/// </summary>
internal sealed class ExactPoint
{
    private readonly ExactPlane? _a, _b, _c;
    private Resolved? _resolved;

    public ExactPoint(Vec3 position) => Resolve(Homogeneous.Of(position)).Position = position;

    /// <summary>The planes must meet in one point.</summary>
    public ExactPoint(ExactPlane a, ExactPlane b, ExactPlane c)
    {
        (_a, _b, _c) = (a, b, c);
        var estimate = Vec4.Cross(a.Estimate, b.Estimate, c.Estimate);
        Estimate = estimate.W < 0 ? -estimate : estimate;
        Magnitude = Vec4.CrossMagnitude(a.Estimate, b.Estimate, c.Estimate);
    }

    private ExactPoint(in Homogeneous exact) => Resolve(exact);

    /// <summary>
    /// A multiple of <see cref="Exact"/>, each component within 11 roundings of its <see cref="Magnitude"/>.
    /// </summary>
    public Vec4 Estimate { get; private set; }

    public Vec4 Magnitude { get; private set; }

    /// <summary>The coordinates, with a positive W. Asking for them also sharpens the <see cref="Estimate"/>.</summary>
    public Homogeneous Exact => Resolution.Exact;

    public bool IsResolved => _resolved is not null;

    /// <summary>The nearest doubles.</summary>
    public Vec3 Position => Resolution.Position ??= Exact.Round();

    /// <summary>Cheap, and good enough to steer a heuristic.</summary>
    public Vec3 RoughPosition => new Vec3(Estimate.X, Estimate.Y, Estimate.Z) * (1 / Estimate.W);

    private Resolved Resolution => _resolved ?? Resolve(Homogeneous.Cross(_a!.Exact, _b!.Exact, _c!.Exact));

    /// <summary>The point at infinity in a direction. It has sides and makes planes, but has no position.</summary>
    public static ExactPoint Towards(Vec3 direction) => new(Homogeneous.Of(direction) with { W = 0 });

    public bool WasMadeFrom(ExactPlane plane) => plane.Coincides(_a) || plane.Coincides(_b) || plane.Coincides(_c);

    private Resolved Resolve(in Homogeneous exact)
    {
        _resolved = new(exact.W.Sign < 0 ? -exact : exact);
        Estimate = _resolved.Exact.Approximate();
        Magnitude = Estimate.Abs();
        return _resolved;
    }

    private sealed class Resolved(Homogeneous exact)
    {
        public Homogeneous Exact => exact;

        public Vec3? Position { get; set; }
    }
}
