using Renderer.Core.Geometry;

namespace Renderer.Core.Scenes;

/// <summary>Up to three numbers over time. It holds its first and last value outside its keys.</summary>
/// <param name="keys">At least one, by rising frame.</param>
internal sealed class Track(Track.Key[] keys)
{
    private readonly int[] _frames = Array.ConvertAll(keys, key => key.Frame);

    public static Track Constant(Vec3 value) => new([new(1, value, Interpolation.Step)]);

    /// <summary>Each number stays between those of the keys on either side, rounding included.</summary>
    public Vec3 At(int frame)
    {
        int i = Array.BinarySearch(_frames, frame);
        if (i >= 0)
            return keys[i].Value;
        i = ~i - 1;
        if (i < 0 || i == keys.Length - 1 || keys[i].Leaving == Interpolation.Step)
            return keys[Math.Max(i, 0)].Value;
        return new(Between(i, 0, frame), Between(i, 1, frame), Between(i, 2, frame));
    }

    /// <summary>Whether the value cuts to a new one at this frame, rather than travelling there.</summary>
    public bool CutsAt(int frame) => Array.BinarySearch(_frames, frame) is > 0 and var i
        && (keys[i - 1].Leaving == Interpolation.Step || Duration(i - 1) == 1);

    private double Between(int i, int axis, int frame)
    {
        double from = keys[i].Value[axis], to = keys[i + 1].Value[axis], t = (frame - _frames[i]) / Duration(i);
        double change = keys[i].Leaving == Interpolation.Linear
            ? (to - from) * t
            : (to - from) * t * t * (3 - 2 * t)
                + Duration(i) * t * (1 - t) * (Speed(i, axis) * (1 - t) - Speed(i + 1, axis) * t);
        return Math.Clamp(from + change, Math.Min(from, to), Math.Max(from, to));
    }

    /// <summary>Fritsch and Butland's weighted harmonic mean of the slopes on either side of a key.</summary>
    private double Speed(int i, int axis)
    {
        if (i == 0 || i == keys.Length - 1)
            return 0;
        double before = Slope(i - 1, axis), after = Slope(i, axis);
        if (before * after <= 0)
            return 0;
        double early = Duration(i - 1) + 2 * Duration(i), late = 2 * Duration(i - 1) + Duration(i);
        return (early + late) / (early / before + late / after);
    }

    private double Slope(int i, int axis) =>
        keys[i].Leaving == Interpolation.Step ? 0 : (keys[i + 1].Value[axis] - keys[i].Value[axis]) / Duration(i);

    private double Duration(int i) => _frames[i + 1] - _frames[i];

    /// <summary>A value at a frame, and how it goes on to the next key.</summary>
    public readonly record struct Key(int Frame, Vec3 Value, Interpolation Leaving);
}
