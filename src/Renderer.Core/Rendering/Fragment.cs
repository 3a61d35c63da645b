using Renderer.Core.Shading;

namespace Renderer.Core.Rendering;

/// <summary>A piece of one surface inside one pixel, shaded at a single point.</summary>
internal struct Fragment
{
    /// <summary>The least cosine between normals on one surface.</summary>
    private const double Crease = 0.8;

    public SurfacePoint Point;
    public double Depth;

    /// <summary>The index of its finish in the triangle soup.</summary>
    public int Part;

    /// <summary>How many of the pixel's coverage samples it holds.</summary>
    public int Samples;

    public bool IsFront;

    /// <summary>
    /// Whether a fragment nearby is on the same sheet of the same object, with no crease or step between them.
    /// </summary>
    /// <param name="other">A fragment of this pixel or of one next to it.</param>
    /// <param name="footprint">The width of a pixel at this depth.</param>
    public readonly bool Continues(in Fragment other, double footprint)
    {
        if (Part != other.Part || Point.Normal.Dot(other.Point.Normal) < Crease)
            return false;
        var step = other.Point.Position - Point.Position;
        return Math.Abs(step.Dot(Point.Normal)) <= 0.5 * footprint
            && Math.Abs(step.Dot(other.Point.Normal)) <= 0.5 * footprint;
    }
}
