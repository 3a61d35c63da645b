using System.Runtime.CompilerServices;
using Renderer.Core.Geometry;

namespace Renderer.Core.Materials;

/// <summary>
/// A linearly transformed cosine (Heitz et al. 2016), mixed with a plain one that covers the directions that it
/// leaves out. Z is the normal and the view lies towards +X. Its density has an integral of 1 above the horizon.
/// </summary>
internal readonly struct Ltc
{
    // The matrix that takes the lobe to a cosine.
    private readonly double _xx, _xz, _yy, _zx, _zz;

    /// <summary>
    /// Scales a shape about the mirror direction. In these units it changes slowly with roughness and view, so that a
    /// small table serves down to the sharpest lobe.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Ltc(double alpha, in Vec3 view, in LtcShape shape)
    {
        double sin = view.X, cos = view.Z, shift = alpha * sin * shape.Shift, tilt = sin * shape.Tilt;
        double perLength = 1 / (alpha * shape.Length);
        (_xx, _xz) = ((cos + shift * sin) * perLength, (sin - shift * cos) * perLength);
        _yy = 1 / (alpha * (cos + alpha) * shape.Width);
        (_zx, _zz) = (tilt * cos - sin, cos + tilt * sin);
        PlainWeight = alpha * alpha * shape.Plain;
        double aboveHorizon = 0.5 + 0.5 * _xx / Math.Sqrt(_xx * _xx + _zx * _zx);
        Weight = (1 - PlainWeight) / aboveHorizon;
    }

    /// <summary>What the transformed cosine is multiplied by.</summary>
    public double Weight { get; }

    /// <summary>What the plain cosine is multiplied by.</summary>
    public double PlainWeight { get; }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vec3 ToCosine(in Vec3 d) => new(_xx * d.X + _xz * d.Z, _yy * d.Y, _zx * d.X + _zz * d.Z);

    /// <summary>Undoes <see cref="ToCosine"/>, up to length.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vec3 FromCosine(in Vec3 d) =>
        new((_zz * d.X - _xz * d.Z) * _yy, (_xx * _zz - _xz * _zx) * d.Y, (_xx * d.Z - _zx * d.X) * _yy);

    /// <summary>The density at a direction of unit length above the horizon.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Density(in Vec3 direction)
    {
        Vec3 d = ToCosine(direction);
        double squared = d.Dot(d), determinant = (_xx * _zz - _xz * _zx) * _yy;
        double transformed = double.MaxNative(0, d.Z * determinant) / (squared * squared);
        return (Weight * transformed + PlainWeight * direction.Z) * (1 / Math.PI);
    }
}
