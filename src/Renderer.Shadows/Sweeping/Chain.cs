namespace Renderer.Shadows.Sweeping;

/// <summary>Segments of one weight, joined end to end from left to right.</summary>
internal struct Chain
{
    /// <summary>Its vertices, both inclusive.</summary>
    public int First, Last;

    /// <summary>The vertex that starts a segment at or before the sweep line.</summary>
    public int Cursor;

    public int Weight;
    public double MinY, MaxY, EndX;

    /// <summary>The open strip above it: the chain on top, or -1 for none, its level and where it began.</summary>
    public int Upper, Level;

    /// <inheritdoc cref="Upper"/>
    public double Since;
}
