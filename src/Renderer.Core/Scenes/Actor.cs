using Renderer.Core.Geometry;

namespace Renderer.Core.Scenes;

/// <summary>An object, and what it does in the course of an animation.</summary>
/// <param name="first">As it is in frame 1.</param>
/// <param name="at">Null if it never changes.</param>
/// <param name="place">Where a file gives it, for warnings.</param>
internal sealed class Actor(SceneObject first, Func<int, Pose>? at, string place)
{
    private Bounds? _ownBounds;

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

    /// <summary>Takes note of a pose of an actor that moves.</summary>
    public void Observe(int frame)
    {
        var (mesh, transform) = at!(frame);
        bool isDeformed = mesh.Positions != First.Mesh.Positions;
        Extent = Extent.Including(isDeformed
            ? mesh.BoundsUnder(transform)
            : (_ownBounds ??= mesh.BoundsUnder(Transform.Identity)).Under(transform));
        Deforms |= isDeformed;

        // Only for a similarity are the axes' lengths, on the whole, no more than the volume explains.
        var (x, y, z, _) = transform;
        double scale = transform.MeanScale;
        Stretches |= x.Dot(x) + y.Dot(y) + z.Dot(z) > 3.0001 * scale * scale;
        LargestScale = Math.Max(LargestScale, scale);
    }
}
