using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace Renderer.Core.Materials;

/// <summary>
/// The fits to GGX that tools/Renderer.LtcFit writes: a row for each roughness from 0 to 1, and a column for each
/// square root of the view's cosine. An entry is an <see cref="LtcShape"/> padded to eight little-endian floats.
/// </summary>
internal static class LtcTable
{
    public const int Side = 32;

    private static readonly Vector256<float>[] Entries = Load();

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static LtcShape At(double roughness, double cosine)
    {
        float y = (float)roughness * (Side - 1), x = MathF.Sqrt((float)cosine) * (Side - 1);
        int row = Math.Clamp((int)y, 0, Side - 2), column = Math.Clamp((int)x, 0, Side - 2), i = row * Side + column;
        (x, y) = (x - column, y - row);
        var entries = Entries;
        var e = (entries[i] * (1 - x) + entries[i + 1] * x) * (1 - y)
            + (entries[i + Side] * (1 - x) + entries[i + Side + 1] * x) * y;
        return new(e[0], e[1], e[2], e[3], e[4], e[5], e[6]);
    }

    private static Vector256<float>[] Load()
    {
        var entries = new Vector256<float>[Side * Side];
        using var stream = typeof(LtcTable).Assembly.GetManifestResourceStream("ltc.bin")!;
        stream.ReadExactly(MemoryMarshal.AsBytes(entries.AsSpan()));
        return entries;
    }
}
