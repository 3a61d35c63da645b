using Renderer.Core.Geometry;
using Renderer.Core.Shading;

namespace Renderer.Shadows.Baking;

/// <summary>What an object-space method knows of one convex light, or of one point light.</summary>
internal interface IRegionSplitter
{
    bool IsPointLight { get; }

    /// <summary>Splits one side of a piece of a polygon into lit, penumbra and umbra fragments.</summary>
    /// <param name="polygon">The polygon's index in the scene.</param>
    /// <param name="receiver">The piece.</param>
    /// <param name="side">Its front or its back.</param>
    List<(ConvexPolygon Piece, Region Region)> Classify(int polygon, ConvexPolygon receiver, Side side);
}
