using Renderer.Core.Geometry;
using Renderer.Core.Scenes;

namespace Renderer.Benchmarks;

/// <summary>
/// A maze like the "big-7" of Bittner's table 4.1: about 2,476 polygons of walls, and 100 plants of 644 polygons each.
/// </summary>
internal sealed class Maze
{
    private const int Side = 20, Plants = 100, Leaves = 644;
    private const double Pitch = 3, Height = 2.6, Thickness = 0.1;

    private readonly Random _random = new(7);
    private readonly HashSet<(int, int)> _doors = [];
    private readonly List<int> _tour = [];

    public Maze()
    {
        Dig(Side * Side / 2 + Side / 2);
        List<SceneObject> objects = [Slab(new(0, -Thickness, 0), new(Side * Pitch, 0, Side * Pitch))];
        objects.Add(Slab(new(0, Height, 0), new(Side * Pitch, Height + Thickness, Side * Pitch)));
        for (int line = 0; line <= Side; line++)
        {
            for (int i = 0; i < Side; i++)
            {
                double at = line * Pitch, from = i * Pitch - Thickness, to = (i + 1) * Pitch + Thickness;
                if (line % Side == 0 || IsWall(i * Side + line - 1, i * Side + line))
                    objects.Add(Slab(new(at - Thickness, 0, from), new(at + Thickness, Height, to)));
                if (line % Side == 0 || IsWall((line - 1) * Side + i, line * Side + i))
                    objects.Add(Slab(new(from, 0, at - Thickness), new(to, Height, at + Thickness)));
            }
        }
        Polygons = 6 * objects.Count + Plants * Leaves;
        objects.AddRange(Enumerable.Range(0, Plants).Select(_ => Plant(CentreOf(_random.Next(Side * Side)))));
        Scene = new() { Objects = objects };
    }

    public Scene Scene { get; }

    public int Polygons { get; }

    /// <summary>
    /// A walk through the corridors, at four frames to a room, that turns its head before each corner.
    /// </summary>
    public Camera CameraAt(int frame) =>
        new(Along(frame / 4.0), Along(frame / 4.0 + 0.7) + new Vec3(0.01, 0, 0.02), new(0, 1, 0)) { FieldOfView = 50 };

    private static SceneObject Slab(Vec3 min, Vec3 max) => new("wall", Shapes.Box(min, max));

    private static Vec3 CentreOf(int room) => new((room % Side + 0.5) * Pitch, 0, (room / Side + 0.5) * Pitch);

    private Vec3 Along(double rooms) => CentreOf(_tour[(int)rooms]) * (1 - rooms % 1)
        + CentreOf(_tour[(int)rooms + 1]) * (rooms % 1) + new Vec3(0, 1.6, 0);

    // A few more doors than a perfect maze has give it loops, and longer views.
    private bool IsWall(int room, int next) => !_doors.Contains((room, next)) && _random.Next(14) > 0;

    private void Dig(int room)
    {
        _tour.Add(room);
        int[] neighbours = [room - 1, room + 1, room - Side, room + Side];
        _random.Shuffle(neighbours);
        foreach (int next in neighbours)
        {
            if (next is < 0 or >= Side * Side || Math.Abs(next % Side - room % Side) > 1 || _tour.Contains(next))
                continue;
            _doors.Add((Math.Min(room, next), Math.Max(room, next)));
            Dig(next);
            _tour.Add(room);
        }
    }

    private SceneObject Plant(Vec3 room)
    {
        var foot = room + new Vec3(_random.Next(2) - 0.5, 0, _random.Next(2) - 0.5) * 1.7;
        var corners = Enumerable.Range(0, Leaves)
            .Select(leaf => foot + new Vec3(0, 0.4 + 1.1 * leaf / Leaves, 0) + Within(0.35))
            .SelectMany(stalk => (Vec3[])[stalk, stalk + Within(0.1), stalk + Within(0.1)]);
        var leaves = Enumerable.Range(0, Leaves).Select(leaf => new Triangle(3 * leaf, 3 * leaf + 1, 3 * leaf + 2));
        return new("plant", new([.. corners], [.. leaves]));

        Vec3 Within(double reach) => new Vec3(Signed(), Signed(), Signed()) * reach;

        double Signed() => 2 * _random.NextDouble() - 1;
    }
}
