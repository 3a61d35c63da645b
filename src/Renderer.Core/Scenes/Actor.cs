using Renderer.Core.Geometry;

namespace Renderer.Core.Scenes;

/// <summary>An object, and what it does in the course of an animation.</summary>
/// <param name="first">As it is in frame 1.</param>
/// <param name="at">Null if it never changes.</param>
/// <param name="place">Where a file gives it, for warnings.</param>
internal sealed class Actor(SceneObject first, Func<int, Pose>? at, string place)
{
    private Bounds? _ownBounds;
    private List<int>? _collapsed;
    private Dictionary<int, Mesh>? _unfolded;

    public SceneObject First { get; set; } = first;

    public Func<int, Pose>? At => at;

    public string Place => place;

    /// <summary>Equal for actors that always have the same transform; null for one that moves by itself.</summary>
    public object? Rig { get; init; }

    /// <summary>The frame after which it rests.</summary>
    public int LastMove { get; init; } = 1;

    /// <summary>A box around it in the frames that were observed. The same goes for the properties below.</summary>
    public Bounds Extent { get; private set; } = Bounds.Empty;

    /// <summary>Whether its vertices move within its mesh.</summary>
    public bool Deforms { get; private set; }

    /// <summary>Whether its transform is ever such as to make a ball something else.</summary>
    public bool Stretches { get; private set; }

    public double LargestScale { get; private set; }

    /// <summary>The first pose in which a glowing triangle has an area, as one may grow from nothing.</summary>
    public Mesh FirstShowing(int triangle) => _unfolded?.GetValueOrDefault(triangle) ?? First.Mesh;

    /// <summary>Takes note of a pose of an actor that moves.</summary>
    public void Observe(int frame)
    {
        var (mesh, transform) = at!(frame);
        bool isDeformed = mesh.Positions != First.Mesh.Positions;
        Extent = Extent.Including(isDeformed || transform.Determinant == 0
            ? mesh.BoundsUnder(transform)
            : (_ownBounds ??= mesh.BoundsUnder(Transform.Identity)).Under(transform));
        Deforms |= isDeformed;
        if (isDeformed && First.Material.Emission.Mean > 0)
            NoteUnfolding(mesh);

        // Only for a similarity are the axes' lengths, on the whole, no more than the volume explains.
        var (x, y, z, _) = transform;
        double scale = transform.MeanScale;
        Stretches |= x.Dot(x) + y.Dot(y) + z.Dot(z) > 3.0001 * scale * scale;
        LargestScale = Math.Max(LargestScale, scale);
    }

    private static bool IsCollapsed(Mesh mesh, int triangle) => mesh.Triangles[triangle] is var (a, b, c)
        && Polygon.IsCollinear([mesh.Positions[a], mesh.Positions[b], mesh.Positions[c]]);

    private void NoteUnfolding(Mesh pose)
    {
        _collapsed ??= [.. Enumerable.Range(0, pose.Triangles.Length).Where(i => IsCollapsed(First.Mesh, i))];
        foreach (int triangle in _collapsed.Where(i => !IsCollapsed(pose, i)))
            (_unfolded ??= []).TryAdd(triangle, pose);
    }
}
