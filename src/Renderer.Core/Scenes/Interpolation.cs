namespace Renderer.Core.Scenes;

/// <summary>How a value gets from one key to the next.</summary>
internal enum Interpolation
{
    /// <summary>At a constant speed.</summary>
    Linear,

    /// <summary>Along a monotone cubic, which starts and ends at rest and never overshoots a key.</summary>
    Smooth,

    /// <summary>All at once, on the next key's frame.</summary>
    Step,
}
