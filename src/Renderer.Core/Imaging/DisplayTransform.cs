using System.Numerics;
using System.Runtime.CompilerServices;

namespace Renderer.Core.Imaging;

/// <summary>Takes linear radiance to display values from 0 to 1: exposure, tone map, transfer function.</summary>
internal readonly struct DisplayTransform(ImageEncoding encoding)
{
    // Far above any radiance that a tone map tells from white, and low enough to be squared.
    private const float Brightest = 1e9f;

    private readonly float _gain = (float)Math.Pow(2, Math.Clamp(encoding.Exposure, -120, 120));
    private readonly ToneMap _toneMap = encoding.ToneMap;

    /// <summary>Converts pixels; with four channels, colour goes from premultiplied to straight.</summary>
    public void Apply(ReadOnlySpan<float> linear, Span<float> display, int channels)
    {
        for (int i = 0; i < linear.Length; i += channels)
        {
            var colour = new Vector3(linear.Slice(i, 3)) * _gain;
            if (channels == 4)
            {
                float alpha = display[i + 3] = float.IsNaN(linear[i + 3]) ? 1 : Math.Clamp(linear[i + 3], 0, 1);
                if (alpha > 0)
                    colour /= alpha;
            }

            Apply(colour).CopyTo(display[i..]);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Vector3 Apply(Vector3 colour)
    {
        // No code means "not a number", and black would hide the fault.
        if (float.IsNaN(Vector3.Sum(Vector3.Abs(colour))))
            return new(1, 0, 1);

        colour = Vector3.ClampNative(colour, Vector3.Zero, new(Brightest));
        if (_toneMap == ToneMap.Filmic)
            colour = Filmic(colour);
        colour = Vector3.MinNative(colour, Vector3.One);
        return _toneMap == ToneMap.Linear
            ? colour
            : new(SrgbTable.FromLinear(colour.X), SrgbTable.FromLinear(colour.Y), SrgbTable.FromLinear(colour.Z));
    }

    /// <summary>
    /// An S-curve on the largest channel, which the others follow in proportion, so that hue is kept.
    /// Mid grey stays where it is, and colours far above white fade to white as they do on film.
    /// </summary>
    private static Vector3 Filmic(Vector3 colour)
    {
        const float Gain = 1.17f, ToeStart = 0.02f, ToeEnd = 0.05f, HalfBleached = 7;

        float peak = float.MaxNative(colour.X, float.MaxNative(colour.Y, colour.Z));
        float toe = Gain * (peak + ToeStart) / (peak + ToeEnd);
        float squared = peak * toe * (peak * toe);
        float scale = toe / MathF.Sqrt(1 + squared);
        float bleach = squared / (squared + HalfBleached * HalfBleached);
        return (colour + (new Vector3(peak) - colour) * bleach) * scale;
    }
}
