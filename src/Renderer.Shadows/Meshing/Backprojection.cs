using Renderer.Core.Execution;
using Renderer.Core.Geometry;
using Renderer.Core.Shading;

namespace Renderer.Shadows.Meshing;

/// <summary>
/// The visible part of a light in symbolic form. It holds everywhere in a face, so evaluating it asks nothing about
/// visibility.
/// </summary>
/// <param name="Region">Whether that part is all of the light, some or none.</param>
/// <param name="Loops">Its boundary, with the light on the left.</param>
internal sealed record Backprojection(Region Region, BackprojectedVertex[][] Loops)
{
    public static Backprojection Umbra { get; } = new(Region.Umbra, []);

    /// <summary>Adds to an outline the part that a point of the face sees above a horizon.</summary>
    /// <param name="eye">In the light's frame.</param>
    /// <param name="halfSize">Of the light.</param>
    /// <param name="horizon">Of the point's shading normal.</param>
    /// <param name="corners">Room for the longest loop.</param>
    /// <param name="outline">Receives the part.</param>
    public void Evaluate(Vec3 eye, Vec2 halfSize, Horizon horizon, ref Vec2[] corners, Outline outline)
    {
        foreach (var loop in Loops)
        {
            Scratch.Reserve(ref corners, loop.Length);
            int count = 0;
            foreach (var vertex in loop)
            {
                corners[count] = vertex.Project(eye, halfSize);
                count += double.IsFinite(corners[count].X + corners[count].Y) ? 1 : 0;
            }
            if (count > 2)
                horizon.Clip(corners.AsSpan(0, count), outline);
        }
    }
}
