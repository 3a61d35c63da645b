using Renderer.Core.Geometry;

namespace Renderer.Shadows.Sweeping;

/// <summary>Ties levels, which are known up to a constant, to the number of faces that cover a spot.</summary>
internal interface ICoverProbe
{
    /// <summary>Whether nothing covers a spot of the square.</summary>
    bool IsClear(Vec2 spot);

    /// <summary>At most the number of faces that cover a spot, and zero only if none does.</summary>
    int CountCover(Vec2 spot);
}
