using Renderer.Core.Geometry;

namespace Renderer.Core.Rendering;

/// <summary>A place at which to measure irradiance.</summary>
/// <param name="Position">Where the sensor is. It may lie on a surface.</param>
/// <param name="Normal">The direction that it faces, of any length but zero.</param>
public readonly record struct Sensor(Vec3 Position, Vec3 Normal);
