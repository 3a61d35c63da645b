using System.Numerics;

namespace Renderer.Core.Geometry.Exact;

/// <summary>Four integers: the point (X/W, Y/W, Z/W), or the plane Xx + Yy + Zz + W = 0.</summary>
internal readonly record struct Homogeneous(BigInteger X, BigInteger Y, BigInteger Z, BigInteger W)
{
    public BigInteger this[int axis] => axis == 0 ? X : axis == 1 ? Y : Z;

    /// <summary>The sign of the first component that is not zero; 0 if there is none.</summary>
    public int LeadingSign => !X.IsZero ? X.Sign : !Y.IsZero ? Y.Sign : !Z.IsZero ? Z.Sign : W.Sign;

    /// <summary>The length of the longest component.</summary>
    public int Bits => Math.Max(Math.Max(BitsOf(X), BitsOf(Y)), Math.Max(BitsOf(Z), BitsOf(W)));

    /// <summary>A finite point, without loss: every double is an integer times a power of two.</summary>
    public static Homogeneous Of(Vec3 point)
    {
        var (x, y, z) = (Decompose(point.X), Decompose(point.Y), Decompose(point.Z));
        int least = Math.Min(Math.Min(x.Exponent, y.Exponent), Math.Min(z.Exponent, 0));
        return new(
            x.Odd << (x.Exponent - least), y.Odd << (y.Exponent - least), z.Odd << (z.Exponent - least),
            BigInteger.One << -least);
    }

    /// <summary>
    /// The plane through three points, or the point in three planes; zero if there is no single one. The plane's front
    /// is the side from which the points run counter-clockwise.
    /// </summary>
    public static Homogeneous Cross(in Homogeneous a, in Homogeneous b, in Homogeneous c)
    {
        BigInteger xy = a.X * b.Y - a.Y * b.X, xz = a.X * b.Z - a.Z * b.X, xw = a.X * b.W - a.W * b.X;
        BigInteger yz = a.Y * b.Z - a.Z * b.Y, yw = a.Y * b.W - a.W * b.Y, zw = a.Z * b.W - a.W * b.Z;
        return new(
            c.Y * zw - c.Z * yw + c.W * yz,
            c.Z * xw - c.X * zw - c.W * xz,
            c.X * yw - c.Y * xw + c.W * xy,
            c.Y * xz - c.X * yz - c.Z * xy);
    }

    public static Homogeneous operator -(in Homogeneous a) => new(-a.X, -a.Y, -a.Z, -a.W);

    public static Homogeneous operator -(in Homogeneous a, in Homogeneous b) =>
        new(a.X - b.X, a.Y - b.Y, a.Z - b.Z, a.W - b.W);

    public static Homogeneous operator *(in Homogeneous a, BigInteger s) => new(a.X * s, a.Y * s, a.Z * s, a.W * s);

    public BigInteger Dot(in Homogeneous b) => X * b.X + Y * b.Y + Z * b.Z + W * b.W;

    /// <summary>The same point or plane in lowest terms. It must not be zero.</summary>
    public Homogeneous Reduced()
    {
        var divisor = BigInteger.GreatestCommonDivisor(X, Y);
        divisor = BigInteger.GreatestCommonDivisor(BigInteger.GreatestCommonDivisor(divisor, Z), W);
        return divisor.IsOne ? this : new(X / divisor, Y / divisor, Z / divisor, W / divisor);
    }

    /// <summary>
    /// The nearest doubles to a point whose W is positive. Equal points round alike, and order is kept.
    /// </summary>
    public Vec3 Round() => new(Divide(X, W), Divide(Y, W), Divide(Z, W));

    /// <summary>The components, scaled alike to at most 1, each within two roundings of its true value.</summary>
    public Vec4 Approximate()
    {
        int bits = Bits;
        return new(Scale(X), Scale(Y), Scale(Z), Scale(W));

        double Scale(BigInteger value)
        {
            int dropped = Math.Max(BitsOf(value) - 62, 0);
            return Math.ScaleB((long)(value >> dropped), dropped - bits);
        }
    }

    private static int BitsOf(BigInteger value) => (int)BigInteger.Abs(value).GetBitLength();

    private static (BigInteger Odd, int Exponent) Decompose(double value)
    {
        if (value == 0)
            return (0, 0);
        int exponent = Math.ILogB(value) - 52;
        long mantissa = (long)Math.ScaleB(value, -exponent);
        int zeros = BitOperations.TrailingZeroCount(mantissa);
        return (mantissa >> zeros, exponent + zeros);
    }

    private static double Divide(BigInteger numerator, BigInteger denominator)
    {
        // The quotient gets 61 or 62 bits. Its last stands for the remainder, so that a near tie rounds the right way.
        int shift = 61 + BitsOf(denominator) - BitsOf(numerator);
        var (quotient, remainder) = BigInteger.DivRem(
            BigInteger.Abs(numerator) << Math.Max(shift, 0), denominator << Math.Max(-shift, 0));
        return Math.ScaleB(numerator.Sign * ((long)quotient | (remainder.IsZero ? 0L : 1L)), -shift);
    }
}
