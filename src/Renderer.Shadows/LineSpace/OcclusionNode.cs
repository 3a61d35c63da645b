namespace Renderer.Shadows.LineSpace;

/// <summary>A node of an <see cref="OcclusionTree"/>, which alone changes it.</summary>
internal sealed class OcclusionNode(OcclusionNode? parent)
{
    public OcclusionNode? Parent => parent;

    public Plucker Hyperplane { get; set; }

    public OcclusionNode? Front { get; set; }

    public OcclusionNode? Back { get; set; }

    /// <summary>Null for an interior node.</summary>
    public Polyhedron? Cell { get; set; }

    /// <summary>Null for a leaf whose lines are free.</summary>
    public OccluderSequence? Occluders { get; set; }

    /// <summary>The depth by which all the node's lines are blocked; infinite while some are free.</summary>
    public double ClosedAt { get; set; } = double.PositiveInfinity;

    /// <summary>The hyperplanes that cut this node out of the root, with its lines in front.</summary>
    public IEnumerable<Plucker> Cuts()
    {
        for (var node = this; node.Parent is { } above; node = above)
            yield return node == above.Front ? above.Hyperplane : -above.Hyperplane;
    }
}
