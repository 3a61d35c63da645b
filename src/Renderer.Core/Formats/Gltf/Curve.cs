using System.Numerics;
using SharpGLTF.Schema2;

namespace Renderer.Core.Formats.Gltf;

/// <summary>An animation sampler: values that step, run straight or follow a Hermite spline between keys.</summary>
internal sealed class Curve
{
    private readonly float[] _times;
    private readonly Vector4[] _values;
    private readonly bool _isStep, _isSpline, _isRotation;

    public Curve(GltfAsset asset, GltfValue sampler, DimensionType type)
    {
        string mode = sampler["interpolation"].Text() ?? "LINEAR";
        (_isStep, _isSpline, _isRotation) = (mode == "STEP", mode == "CUBICSPLINE", type == DimensionType.VEC4);
        if (!_isStep && !_isSpline && mode != "LINEAR")
            throw sampler["interpolation"].Error("expected LINEAR, STEP or CUBICSPLINE");

        _times = Array.ConvertAll(asset.Finite(asset.Accessor(sampler["input"]), DimensionType.SCALAR), key => key.X);
        _values = asset.Finite(asset.Accessor(sampler["output"]), type);
        int slots = _times.Length * (_isSpline ? 3 : 1);
        Width = type == DimensionType.SCALAR && slots > 0 ? _values.Length / slots : 1;
        if (slots == 0 || Width == 0 || _values.Length != slots * Width)
            throw sampler.Error($"{_values.Length} values do not suit {_times.Length} keys; {Remedy.Export}");
        if (_times.Zip(_times.Skip(1)).Any(pair => pair.First > pair.Second))
            throw sampler.Error($"the keys are not in the order of their times; {Remedy.Export}");
    }

    /// <summary>How many values each key has: one, or one for each morph target.</summary>
    public int Width { get; }

    public double End => _times[^1];

    /// <summary>Before the first key and after the last, their values hold.</summary>
    public Vector4 At(double seconds, int column = 0)
    {
        // Keys are in single precision, and a frame that falls on one must not land just before its step.
        float time = (float)seconds;
        int found = Array.BinarySearch(_times, time), key = Math.Max(0, found < 0 ? ~found - 1 : found);
        while (key + 1 < _times.Length && _times[key + 1] <= time)
            key++;
        if (_isStep || time <= _times[key] || key == _times.Length - 1)
            return Value(key);

        float span = _times[key + 1] - _times[key], t = (time - _times[key]) / span;
        Vector4 from = Value(key), to = Value(key + 1);
        if (_isSpline)
        {
            var leaving = _values[(3 * key + 2) * Width + column];
            var arriving = _values[(3 * key + 3) * Width + column];
            var bend = (leaving * (1 - t) - arriving * t) * (span * t * (1 - t));
            return from + (to - from) * (t * t * (3 - 2 * t)) + bend;
        }
        return _isRotation && from != to
            ? Quaternion.Slerp(from.AsQuaternion(), to.AsQuaternion(), t).AsVector4()
            : from + (to - from) * t;

        Vector4 Value(int index) => _values[(_isSpline ? 3 * index + 1 : index) * Width + column];
    }
}
