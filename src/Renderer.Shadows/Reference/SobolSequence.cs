using Renderer.Core.Geometry;

namespace Renderer.Shadows.Reference;

/// <summary>
/// The first two dimensions of Sobol's sequence, with a hashed nested scramble. Every point is uniform in the unit
/// square, and every run of 2^k points from the start is stratified.
/// </summary>
internal struct SobolSequence(ulong seed)
{
    // Not a word and its complement, whose hashes are correlated enough to bias an image.
    private readonly ulong _seedX = Hash(seed), _seedY = Hash(seed + 0x9E3779B97F4A7C15);

    // Kept with their bits reversed, so that a carry in the scramble runs from coarse digits to fine ones.
    private uint _index, _y;

    /// <summary>Mixes all the bits of a word; the finaliser of SplitMix64.</summary>
    public static ulong Hash(ulong x)
    {
        x = (x ^ (x >> 30)) * 0xBF58476D1CE4E5B9;
        x = (x ^ (x >> 27)) * 0x94D049BB133111EB;
        return x ^ (x >> 31);
    }

    /// <summary>A seed from a point's position, so that its rays do not depend on the tile or the thread.</summary>
    public static ulong KeyOf(in Vec3 position, int seed, int stream)
    {
        ulong key = Hash(((ulong)(uint)stream << 32 | (uint)seed) + 0x9E3779B97F4A7C15);
        for (int axis = 0; axis < 3; axis++)
            key = Hash(key ^ BitConverter.DoubleToUInt64Bits(position[axis]));
        return key;
    }

    public Vec2 Next()
    {
        // In Gray code order, each point differs from the last by one column of the generator matrix.
        var point = new Vec2(Scramble(_index ^ (_index >> 1), _seedX), Scramble(_y, _seedY));
        _y ^= PascalRow(uint.TrailingZeroCount(++_index));
        return point;
    }

    private static uint PascalRow(uint row)
    {
        uint bits = 1;
        for (; row > 0; row--)
            bits ^= bits << 1;
        return bits;
    }

    // Every step lets a digit change finer ones alone, which is what keeps the strata.
    private static double Scramble(uint x, ulong seed)
    {
        x ^= x * 0x9E3779BAu;
        x += (uint)seed;
        x *= (uint)(seed >> 32) | 1;
        x ^= x * 0x85EBCA6Au;
        x ^= x * 0xC2B2AE36u;

        x = ((x & 0x55555555) << 1) | ((x >> 1) & 0x55555555);
        x = ((x & 0x33333333) << 2) | ((x >> 2) & 0x33333333);
        x = ((x & 0x0F0F0F0F) << 4) | ((x >> 4) & 0x0F0F0F0F);
        return (System.Buffers.Binary.BinaryPrimitives.ReverseEndianness(x) + 0.5) * (1.0 / (1L << 32));
    }
}
