using Renderer.Core.Geometry;
using Renderer.Core.Imaging;

namespace Renderer.Core.Scenes;

/// <summary>A disk of even radiance at infinity.</summary>
/// <param name="Name">Its name.</param>
/// <param name="Direction">The way that its light travels, of unit length.</param>
/// <param name="Angle">Its angular diameter in degrees; 0 gives hard shadows.</param>
/// <param name="Irradiance">On a surface that faces it.</param>
internal sealed record SunLight(string Name, Vec3 Direction, double Angle, Rgb Irradiance) : Light(Name, []);
