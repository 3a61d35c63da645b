using System.Numerics;
using System.Runtime.InteropServices;
using Renderer.Core.Execution;
using Renderer.Core.Geometry;
using Renderer.Core.Scenes;

namespace Renderer.Shadows.Export;

/// <summary>
/// Turns two-sided patches into triangles with one colour a vertex. A patch whose other side is hidden, or looks the
/// same, is written once, double-sided. Any other is written single-sided, and again in the <see cref="Lining"/>.
/// </summary>
internal sealed class PrimitiveBuilder
{
    private readonly BakedScene _scene;
    private readonly Placement _placement;
    private readonly Lining _lining;
    private readonly bool[] _differs;
    private readonly (VertexColor Front, VertexColor Back)[] _litCorners, _darkParts;

    private PrimitiveBuilder(BakedScene scene, Placement placement, Workers workers)
    {
        (_scene, _placement) = (scene, placement);
        _darkParts = Array.ConvertAll(scene.Mesh.Source.Finishes, finish => Colors(finish, default, default));
        _litCorners = new (VertexColor, VertexColor)[scene.Mesh.Corners.Length];
        workers.ForRanges(_litCorners.Length, (start, end) =>
        {
            for (int i = start; i < end; i++)
            {
                var (_, _, front, back) = scene.Mesh.Corners[i];
                _litCorners[i] = Colors(scene.FinishAt(i), front.Received, back.Received);
            }
        });
        _differs = [.. scene.Mesh.Patches.Select((_, patch) => !scene.IsSolid(patch) && SidesDiffer(patch))];
        _lining = new(scene, placement, _differs);
    }

    /// <summary>By part, its primitives, none of them empty.</summary>
    public static Primitive[][] Build(BakedScene scene, Placement placement, Workers workers)
    {
        var builder = new PrimitiveBuilder(scene, placement, workers);
        var parts = new Primitive[scene.Names.Length][];
        workers.For(parts.Length, part => parts[part] = builder.Build(part, workers.Cancellation));
        return parts;
    }

    private Primitive[] Build(int part, CancellationToken cancellation)
    {
        Primitive once = new(IsDoubleSided: true), twice = new(IsDoubleSided: false);
        Vec3 origin = _placement.OriginOf(part);
        Sheet both = new(once, origin), main = new(twice, origin), lining = new(twice, origin);
        foreach (int patch in _scene.Patches[part])
        {
            cancellation.ThrowIfCancellationRequested();
            bool isLined = _differs[patch] || (!_scene.IsSolid(patch) && TouchesLining(patch));
            AddSide(isLined ? main : both, patch, isLining: false);
            if (isLined)
                AddSide(lining, patch, isLining: true);
        }
        return Array.FindAll([once, twice], primitive => primitive.Indices.Count > 0);
    }

    private void AddSide(Sheet sheet, int patch, bool isLining)
    {
        bool front = _scene.FrontIsMain(patch) != isLining;
        var triangles = _scene.TrianglesOf(patch);
        // A side of one colour, such as the dark one of a floor, has no use for the vertices of the other's shadows.
        if (triangles.Length > 4 && OnlyColor(patch, front) is { } color
            && Rim(patch) is var rim && rim.Count < triangles.Length)
        {
            Vec3 center = _scene.Mesh.Patches[patch].Shape.Center + (isLining ? _lining.Shift(patch) : default);
            foreach (var (from, to) in rim)
                sheet.Add((center, color), (Place(from), color), (Place(to), color), front);
            return;
        }

        foreach (var ((a, b, c), face, _) in triangles)
            sheet.Add(Vertex(face, a), Vertex(face, b), Vertex(face, c), front);

        (Vec3, VertexColor) Vertex(int face, int corner) => (Place(corner), ColorOf(face, corner, front));

        Vec3 Place(int corner) => _scene.PositionOf(corner)
            + (isLining ? _lining.Shift(patch, _scene.Mesh.Corners[corner].Position) : default);
    }

    private (VertexColor Front, VertexColor Back) Colors(in Finish finish, Vector3 front, Vector3 back) => (
        VertexColor.ShownAs(_scene.Display(finish, front, true)),
        VertexColor.ShownAs(_scene.Display(finish, back, false)));

    private VertexColor ColorOf(int face, int corner, bool front)
    {
        int part = _scene.PartOf(_scene.Mesh.Corners[corner].Patch);
        var colors = _scene.Mesh.Received(face, corner, front) != default ? _litCorners[corner]
            : _scene.Mesh.Source.Finishes[part].Varies ? Colors(_scene.FinishAt(corner), default, default)
            : _darkParts[part];
        return front ? colors.Front : colors.Back;
    }

    private bool SidesDiffer(int patch) =>
        AnyCorner(patch, (face, corner) => ColorOf(face, corner, true) != ColorOf(face, corner, false));

    /// <summary>Such a patch is lined too, to bring the lining back to the surface without a step.</summary>
    private bool TouchesLining(int patch) =>
        AnyCorner(patch, (_, corner) => _lining.Moves(_scene.Mesh.Corners[corner].Position));

    private VertexColor? OnlyColor(int patch, bool front)
    {
        var first = _scene.TrianglesOf(patch)[0];
        var color = ColorOf(first.Face, first.Corners.A, front);
        return AnyCorner(patch, (face, corner) => ColorOf(face, corner, front) != color) ? null : color;
    }

    private bool AnyCorner(int patch, Func<int, int, bool> test)
    {
        foreach (var ((a, b, c), face, _) in _scene.TrianglesOf(patch))
        {
            if (test(face, a) || test(face, b) || test(face, c))
                return true;
        }
        return false;
    }

    /// <summary>The edges around a patch, with every vertex that its neighbours have there.</summary>
    private List<(int From, int To)> Rim(int patch)
    {
        HashSet<(int, int)> unpaired = [];
        foreach (var ((a, b, c), _, _) in _scene.TrianglesOf(patch))
        {
            foreach (var (from, to) in (ReadOnlySpan<(int, int)>)[(a, b), (b, c), (c, a)])
            {
                if (!unpaired.Remove((to, from)))
                    unpaired.Add((from, to));
            }
        }
        return [.. unpaired.Order()];
    }

    /// <summary>Triangles that share vertices. Two sides never do, as Blender would take one for a duplicate.</summary>
    private sealed class Sheet(Primitive primitive, Vec3 origin)
    {
        private readonly Dictionary<(Vector3, VertexColor), int> _indices = [];

        public void Add((Vec3, VertexColor) a, (Vec3, VertexColor) b, (Vec3, VertexColor) c, bool front)
        {
            Vector3 first = Round(a.Item1), second = Round(b.Item1), third = Round(c.Item1);
            if (first == second || second == third || third == first)
                return;
            int i = IndexOf(first, a.Item2), j = IndexOf(second, b.Item2), k = IndexOf(third, c.Item2);
            primitive.Indices.AddRange(i, front ? j : k, front ? k : j);
        }

        private Vector3 Round(Vec3 point) =>
            new((float)(point.X - origin.X), (float)(point.Y - origin.Y), (float)(point.Z - origin.Z));

        private int IndexOf(Vector3 position, VertexColor color)
        {
            ref int index = ref CollectionsMarshal.GetValueRefOrAddDefault(_indices, (position, color), out bool old);
            if (!old)
            {
                index = primitive.Positions.Count;
                primitive.Positions.Add(position);
                primitive.Colors.Add(color);
            }
            return index;
        }
    }
}
