using System.Numerics;

namespace Renderer.Core.Imaging.Textures;

/// <summary>Linear red, green, blue and straight alpha, from 0 to 1, over a plane.</summary>
internal abstract class Texture
{
    /// <summary>The mean over a footprint.</summary>
    public abstract Vector4 Filter(in Footprint footprint, Wrap wrapU, Wrap wrapV);
}
