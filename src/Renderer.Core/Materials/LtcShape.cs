namespace Renderer.Core.Materials;

/// <summary>One entry of <see cref="LtcTable"/>. <see cref="Ltc"/> gives the first five their units.</summary>
/// <param name="Length">The lobe's extent in the plane of incidence.</param>
/// <param name="Width">Its extent across that plane.</param>
/// <param name="Shift">How far its peak is from the mirror direction, towards the normal.</param>
/// <param name="Tilt">How far the edge of its support leans the same way.</param>
/// <param name="Plain">The share of the plain cosine.</param>
/// <param name="Albedo">GGX's integral without Fresnel's factor.</param>
/// <param name="Grazing">Its integral under Schlick's weight.</param>
internal readonly record struct LtcShape(
    float Length, float Width, float Shift, float Tilt, float Plain, float Albedo, float Grazing);
