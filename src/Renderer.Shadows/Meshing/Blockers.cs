using Renderer.Core.Geometry;

namespace Renderer.Shadows.Meshing;

/// <summary>
/// What stands between a light and one tile of a receiver, cut off at the planes of both. Depth then no longer matters:
/// a line from the tile to the light is blocked exactly when it stabs one of these polygons.
/// </summary>
internal sealed class Blockers
{
    private readonly Dictionary<Segment, Generator> _bySegment = [];

    public Blockers(Emitter light, ConvexPolygon tile, ConvexPolygon[] polygons, double epsilon)
    {
        (Light, Tile, Polygons, Epsilon) = (light, tile, polygons, epsilon);
        LightEdges = light.Shape is { } shape
            ? [.. shape.Vertices.Select((from, i) => Add(new(from, shape.After(i)), isOfLight: true))]
            : [];
        PolygonEdges = Array.ConvertAll(polygons, polygon =>
            polygon.Vertices.Select((from, i) => EdgeOf(new(from, polygon.After(i)), polygon.Plane)).ToArray());
    }

    /// <summary>The part of the light above the tile's horizon.</summary>
    public Emitter Light { get; }

    /// <summary>It faces the light.</summary>
    public ConvexPolygon Tile { get; }

    public ConvexPolygon[] Polygons { get; }

    public double Epsilon { get; }

    /// <summary>Every edge once, the light's first.</summary>
    public List<Generator> Edges { get; } = [];

    public Generator[] LightEdges { get; }

    /// <summary>For each polygon, the edge that starts at each vertex.</summary>
    public Generator[][] PolygonEdges { get; }

    /// <summary>By <see cref="Generator.Line"/>, the first edge on it.</summary>
    public List<Segment> Lines { get; } = [];

    private Generator EdgeOf(Segment segment, Plane face)
    {
        if (_bySegment.TryGetValue(new(segment.To, segment.From), out var edge))
            face = -face;
        else if (!_bySegment.TryGetValue(segment, out edge))
            edge = _bySegment[segment] = Add(segment, isOfLight: false);
        edge.Faces.Add(face);
        return edge;
    }

    private Generator Add(Segment segment, bool isOfLight)
    {
        int line = 0;
        while (line < Lines.Count && !Holds(Lines[line]))
            line++;
        if (line == Lines.Count)
            Lines.Add(segment);
        bool isGrounded = Tile.Plane.SideOf([segment.From, segment.To], Epsilon) == Side.On;
        Edges.Add(new(segment, line) { IsOfLight = isOfLight, IsGrounded = isGrounded });
        return Edges[^1];

        bool Holds(Segment other) =>
            other.IsInLineWith(segment.From, Epsilon) && other.IsInLineWith(segment.To, Epsilon);
    }
}
