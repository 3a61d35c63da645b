using System.Numerics;
using Renderer.Core.Files;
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
    private readonly List<Vec3> _positions = new(expected / 8 * 5);
    private Triangle[] _triangles = new Triangle[expected];

    public int Count { get; private set; }

    public static LineException TooMany() =>
        new($"the model has more than the limit of {Limits.Triangles / 1_000_000} million triangles");

    public void Add(Vec3 a, Vec3 b, Vec3 c)
    {
        if (Count == Limits.Triangles)
            throw TooMany();
        if (Count == _triangles.Length)
            Array.Resize(ref _triangles, Math.Min(2 * Count + 64, Limits.Triangles));
        _triangles[Count] = new(Vertex(a), Vertex(b), Vertex(c));
        Count++;
    }

    public Mesh Build()
    {
        Array.Resize(ref _triangles, Count);
        return new([.. _positions], _triangles);
    }

    private static ulong Mix(ulong hash, double value) =>
        (hash ^ BitOperations.RotateLeft(BitConverter.DoubleToUInt64Bits(value), 32)) * 0x9E3779B97F4A7C15;

    private int Vertex(Vec3 position)
    {
        ref int recent = ref _recent[Mix(Mix(Mix(0, position.X), position.Y), position.Z) >> (64 - CacheBits)];
        if (recent < _positions.Count && _positions[recent] == position)
            return recent;
        if (!position.IsFinite)
            throw new LineException($"{position} is not a finite position");
        LineScanner.CheckCoordinates(position);
        _positions.Add(position);
        return recent = _positions.Count - 1;
    }
}
