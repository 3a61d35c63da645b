namespace Renderer.Shadows.Volumes;

/// <summary>What went into the union of the shadow volumes.</summary>
/// <param name="Triangles">The triangles that cast shadows.</param>
/// <param name="EdgeOn">Those of them that hide nothing, as they are edge-on to the light or have no area.</param>
/// <param name="Fragments">The pieces that the others were cut into to put them in order.</param>
/// <param name="Cells">The 'in' leaves of the tree.</param>
/// <param name="Tests">The geometric tests.</param>
/// <param name="ExactTests">Those of them that doubles could not decide.</param>
internal sealed record VolumeCounts(int Triangles, int EdgeOn, int Fragments, int Cells, long Tests, long ExactTests);
