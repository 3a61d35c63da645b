using System.Numerics;
using Renderer.Core.Execution;
using Renderer.Core.Files;
using Renderer.Core.Formats.Text;
using Renderer.Core.Geometry;
using Renderer.Core.Scenes;

namespace Renderer.Core.Formats.Stl;

/// <summary>
/// Collects triangles that each spell out their corners. A small cache of recent corners joins most of the repeats,
/// which saves two thirds of the memory without the scattered reads of a table of them all.
/// </summary>
internal sealed class StlFacets(int expected)
{
    private const int CacheBits = 15;

    private readonly int[] _recent = new int[1 << CacheBits];
    private Vec3[] _positions = LargeArray.Uninitialized<Vec3>(expected / 8 * 5);
    private Triangle[] _triangles = LargeArray.Uninitialized<Triangle>(expected);
    private int _vertices;

    public int Count { get; private set; }

    public void Add(Vec3 a, Vec3 b, Vec3 c)
    {
        if (Count == Limits.Triangles)
            throw LineException.TooManyTriangles();
        if (Count == _triangles.Length)
            LargeArray.Resize(ref _triangles, Math.Min(2 * Count + 64, Limits.Triangles));
        _triangles[Count] = new(Vertex(a), Vertex(b), Vertex(c));
        Count++;
    }

    public Mesh Build()
    {
        LargeArray.Resize(ref _positions, _vertices);
        LargeArray.Resize(ref _triangles, Count);
        return new(_positions, _triangles);
    }

    private static ulong Mix(ulong hash, double value) =>
        (hash ^ BitOperations.RotateLeft(BitConverter.DoubleToUInt64Bits(value), 32)) * 0x9E3779B97F4A7C15;

    private int Vertex(Vec3 position)
    {
        ref int recent = ref _recent[Mix(Mix(Mix(0, position.X), position.Y), position.Z) >> (64 - CacheBits)];
        if (recent < _vertices && _positions[recent] == position)
            return recent;
        if (!position.IsFinite)
            throw new LineException($"{position} is not a finite position");
        LineScanner.CheckCoordinates(position);
        if (_vertices == _positions.Length)
            LargeArray.Resize(ref _positions, 2 * _vertices + 64);
        _positions[_vertices] = position;
        return recent = _vertices++;
    }
}
