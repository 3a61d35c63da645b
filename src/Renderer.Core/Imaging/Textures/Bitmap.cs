using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using Renderer.Core.Execution;
using Renderer.Core.Geometry;

namespace Renderer.Core.Imaging.Textures;

/// <summary>A picture as a texture: a mip pyramid of 16-bit linear values, filtered anisotropically.</summary>
internal sealed class Bitmap : Texture
{
    private const int MostTaps = 8;

    private readonly Level _full;
    private Level[]? _pyramid;

    /// <param name="stored">The picture.</param>
    /// <param name="isColor">Whether its codes are sRGB, and not data such as roughness or normals.</param>
    public Bitmap(StoredImage stored, bool isColor)
    {
        if (stored.Bytes is { } bytes)
        {
            (_full, HasAlpha) = Widen(bytes, isColor);
            return;
        }

        var image = stored.Pixels;
        _full = new(image.Width, image.Height, new ushort[4 * image.Width * image.Height]);
        ushort[]? linear = isColor && !stored.IsLinear ? Decoding.Table : null;
        var values = image.Values;
        for (int from = 0, to = 0; from < values.Length; from += image.Channels, to += 4)
        {
            float alpha = image.Channels == 4 ? values[from + 3] : 1;
            float scale = stored.IsLinear && alpha > 0 ? 1 / alpha : 1;
            for (int channel = 0; channel < 3; channel++)
            {
                ushort code = Code(values[from + channel] * scale);
                _full.Codes[to + channel] = linear is null ? code : linear[code];
            }
            HasAlpha |= (_full.Codes[to + 3] = Code(alpha)) < ushort.MaxValue;
        }

        static ushort Code(float value) => (ushort)((value > 0 ? Math.Min(value, 1) : 0) * ushort.MaxValue + 0.5f);
    }

    public int Width => _full.Width;

    public int Height => _full.Height;

    /// <summary>Whether any texel is less than opaque.</summary>
    public bool HasAlpha { get; }

    // Built on first use. Threads that race to do so build the same one.
    private Level[] Pyramid => _pyramid ??= BuildPyramid();

    /// <summary>One texel, anywhere in the plane. Row 0 is the bottom one.</summary>
    public Vector4 Texel(long x, long y, Wrap wrapU, Wrap wrapV) =>
        _full.At(Fold(x, Width, wrapU), Fold(y, Height, wrapV));

    public override Vector4 Filter(in Footprint footprint, Wrap wrapU, Wrap wrapV)
    {
        double across = InTexels(footprint.Across), down = InTexels(footprint.Down);
        var (major, longer, shorter) =
            across > down ? (footprint.Across, across, down) : (footprint.Down, down, across);
        if (!(longer > 1))
            return _full.Bilinear(footprint.Center, wrapU, wrapV);

        // Taps along the longer side, each as wide as the shorter one.
        int taps = (int)Math.Min(MostTaps, Math.Ceiling(longer / Math.Max(1, shorter) - 0.25));
        var levels = Pyramid;
        // A bilinear tap is itself wider than a texel, so the level is taken half a step finer.
        double level = Math.Clamp(Math.Log2(longer / taps) - 0.5, 0, levels.Length - 1);
        int fine = (int)level;
        float blend = (float)(level - fine);
        var sum = Vector4.Zero;
        for (int tap = 0; tap < taps; tap++)
        {
            var place = footprint.Center + major * ((tap + 0.5) / taps - 0.5);
            sum += levels[fine].Bilinear(place, wrapU, wrapV) * (1 - blend);
            if (blend > 0)
                sum += levels[fine + 1].Bilinear(place, wrapU, wrapV) * blend;
        }
        return sum / taps;
    }

    /// <summary>Most pictures have 8 bits, and need no floats on the way.</summary>
    private static (Level Level, bool HasAlpha) Widen(ByteImage image, bool isColor)
    {
        const int Step = ushort.MaxValue / byte.MaxValue;
        ushort[] table = [.. Enumerable.Range(0, 256).Select(i => isColor ? Linear(i * Step) : (ushort)(i * Step))];
        var (width, height, channels, bytes) = image;
        ushort[] codes = LargeArray.Uninitialized<ushort>(4 * width * height);
        int opacity = byte.MaxValue;
        for (int from = 0, to = 0; from < bytes.Length; from += channels, to += 4)
        {
            var pixel = bytes.AsSpan(from, 3);
            var texel = codes.AsSpan(to, 4);
            int alpha = channels == 4 ? bytes[from + 3] : byte.MaxValue;
            (texel[0], texel[1], texel[2]) = (table[pixel[0]], table[pixel[1]], table[pixel[2]]);
            texel[3] = (ushort)(alpha * Step);
            opacity &= alpha;
        }
        return (new(width, height, codes), opacity < byte.MaxValue);
    }

    private static ushort Linear(int code) => (ushort)(Srgb.ToLinear(code / 65535.0) * 65535 + 0.5);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int Fold(long index, int size, Wrap wrap)
    {
        if ((ulong)index < (ulong)size)
            return (int)index;
        if (wrap == Wrap.Clamp)
            return index < 0 ? 0 : size - 1;
        int period = wrap == Wrap.Mirror ? 2 * size : size, rest = (int)(index % period);
        rest += rest < 0 ? period : 0;
        return rest < size ? rest : period - 1 - rest;
    }

    private double InTexels(Vec2 side) =>
        Math.Min(1e9, Math.Sqrt(side.X * side.X * Width * Width + side.Y * side.Y * Height * Height));

    private Level[] BuildPyramid()
    {
        List<Level> levels = [_full];
        while (levels[^1] is { Codes.Length: > 4 } last)
            levels.Add(last.Halved());
        return [.. levels];
    }

    private static class Decoding
    {
        public static readonly ushort[] Table = [.. Enumerable.Range(0, 65536).Select(Linear)];
    }

    /// <summary>Four codes for each texel, with the top row first.</summary>
    private sealed record Level(int Width, int Height, ushort[] Codes)
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public Vector4 At(int x, int y)
        {
            var codes = Codes.AsSpan(4 * ((Height - 1 - y) * Width + x), 4);
            var wide = Vector128.WidenLower(Vector128.CreateScalar(Unsafe.As<ushort, ulong>(ref codes[0])).AsUInt16());
            return Vector128.ConvertToSingle(wide.AsInt32()).AsVector4() / ushort.MaxValue;
        }

        public Vector4 Bilinear(Vec2 place, Wrap wrapU, Wrap wrapV)
        {
            double x = place.X * Width - 0.5, y = place.Y * Height - 0.5, left = Math.Floor(x), low = Math.Floor(y);
            int x0 = Fold((long)left, Width, wrapU), x1 = Fold((long)(left + 1), Width, wrapU);
            int y0 = Fold((long)low, Height, wrapV), y1 = Fold((long)(low + 1), Height, wrapV);
            float right = (float)(x - left), up = (float)(y - low);
            return (At(x0, y0) * (1 - right) + At(x1, y0) * right) * (1 - up)
                + (At(x0, y1) * (1 - right) + At(x1, y1) * right) * up;
        }

        /// <summary>Weighted by overlap, so that an odd size loses no row and keeps its mean.</summary>
        public Level Halved()
        {
            int width = Math.Max(1, Width / 2), height = Math.Max(1, Height / 2);
            var half = new Level(width, height, new ushort[4 * width * height]);
            for (int y = 0; y < height; y++)
            {
                for (int x = 0; x < width; x++)
                {
                    var sum = new Vector4(0.5f);
                    for (int j = 2 * y; j < Math.Min(Height, 2 * y + 2 + Height % 2); j++)
                    {
                        for (int i = 2 * x; i < Math.Min(Width, 2 * x + 2 + Width % 2); i++)
                            sum += At(i, j) * (Share(i, x, Width) * Share(j, y, Height) * ushort.MaxValue);
                    }
                    for (int channel = 0; channel < 4; channel++)
                        half.Codes[4 * ((height - 1 - y) * width + x) + channel] = (ushort)sum[channel];
                }
            }
            return half;

            static float Share(int fine, int coarse, int size) => size == 1 ? 1
                : size % 2 == 0 ? 0.5f
                : (float)((fine - 2 * coarse) switch { 0 => size / 2 - coarse, 1 => size / 2, _ => coarse + 1 }) / size;
        }
    }
}
