using System.Numerics;
using System.Numerics.Tensors;
using System.Runtime.CompilerServices;

namespace Renderer.Core.Imaging;

/// <summary>Takes linear radiance to display values from 0 to 1: exposure, tone map, transfer function.</summary>
internal readonly struct DisplayTransform(ImageEncoding encoding)
{
    // Far above any radiance that a tone map tells from white, and low enough to be squared.
    private const float Brightest = 1e9f;

    private readonly float _gain = (float)Math.Pow(2, Math.Clamp(encoding.Exposure, -120, 120));
    private readonly ToneMap _toneMap = encoding.ToneMap;

    /// <summary>Magenta stands for NaN in formats that have no code for it: black would hide the fault.</summary>
    public static Vector3 NotANumber => new(1, 0, 1);

    /// <summary>Converts pixels; with four channels, colour goes from premultiplied to straight.</summary>
    public void Apply(ReadOnlySpan<float> linear, Span<float> display, int channels)
    {
        display = display[..linear.Length];
        TensorPrimitives.Multiply(linear, _gain, display);
        // In the commonest case each value stands alone, and this slower walk over pixels is not needed.
        if (channels == 4 || _toneMap == ToneMap.Filmic || TensorPrimitives.IsNaNAny<float>(display))
        {
            for (int i = 0; i < linear.Length; i += channels)
                Map(new(display[i..]), channels == 4 ? Coverage(linear[i + 3]) : 1).CopyTo(display[i..]);
        }

        TensorPrimitives.MaxNumber(display, 0, display);
        TensorPrimitives.MinNumber(display, 1, display);
        if (_toneMap != ToneMap.Linear)
            SrgbTable.Encode(display);
        for (int i = 3; channels == 4 && i < linear.Length; i += 4)
            display[i] = Coverage(linear[i]);
    }

    private static float Coverage(float alpha) => float.IsNaN(alpha) ? 1 : Math.Clamp(alpha, 0, 1);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Vector3 Map(Vector3 colour, float alpha)
    {
        if (float.IsNaN(Vector3.Sum(Vector3.Abs(colour))))
            return NotANumber;
        if (alpha is > 0 and < 1)
            colour /= alpha;
        return _toneMap == ToneMap.Filmic ? Filmic(Vector3.ClampNative(colour, Vector3.Zero, new(Brightest))) : colour;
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
