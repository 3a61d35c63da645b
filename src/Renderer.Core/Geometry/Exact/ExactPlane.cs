namespace Renderer.Core.Geometry.Exact;

/// <summary>
/// An oriented plane with integer coefficients. Within one <see cref="ExactKernel"/>, equal planes are one object.
/// </summary>
internal sealed class ExactPlane
{
    private readonly ExactPoint? _a, _b, _c;
    private readonly double _perLength;

    /// <summary>
    /// Makes a plane and its flipped twin, and notes up to three points that are known to lie in them.
    /// </summary>
    public ExactPlane(in Homogeneous exact, ExactPoint? a, ExactPoint? b, ExactPoint? c)
    {
        (Exact, Estimate, _a, _b, _c) = (exact, exact.Approximate(), a, b, c);
        Vec3 normal = new(Estimate.X, Estimate.Y, Estimate.Z);
        _perLength = 1 / normal.Length;
        Flipped = new(this);
    }

    private ExactPlane(ExactPlane twin)
    {
        (Exact, Estimate, _a, _b, _c, Flipped) = (-twin.Exact, -twin.Estimate, twin._a, twin._b, twin._c, twin);
        _perLength = twin._perLength;
    }

    public Homogeneous Exact { get; }

    public Vec4 Estimate { get; }

    /// <summary>The plane in doubles, with a unit normal.</summary>
    public Plane Rounded => new(new Vec3(Estimate.X, Estimate.Y, Estimate.Z) * _perLength, Estimate.W * _perLength);

    public ExactPlane Flipped { get; }

    /// <summary>Whether the two are the same plane, facing either way.</summary>
    public bool Coincides(ExactPlane? other) => other == this || other == Flipped;

    public bool WasMadeFrom(ExactPoint point) => point == _a || point == _b || point == _c;
}
