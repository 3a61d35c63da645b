namespace Renderer.Core.Shading;

/// <summary>
/// How much of a light a point sees. Combining regions with | gives the region for several lights together.
/// </summary>
[Flags]
internal enum Region : byte
{
    /// <summary>There is no light to see.</summary>
    None = 0,

    /// <summary>All of it that is above the point's horizon.</summary>
    Lit = 1,

    /// <summary>None of it.</summary>
    Umbra = 2,

    /// <summary>Part of it; or, from a method whose regions are conservative, possibly all or none.</summary>
    Penumbra = Lit | Umbra,
}
