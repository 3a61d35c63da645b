namespace Renderer.Core.Comparison;

/// <summary>The three channels of a tile.</summary>
internal sealed record ColourPlanes(float[] First, float[] Second, float[] Third)
{
    public ColourPlanes()
        : this(Tile.NewPlane(), Tile.NewPlane(), Tile.NewPlane())
    {
    }
}
