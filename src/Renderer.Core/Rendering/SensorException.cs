using Renderer.Core.Geometry;

namespace Renderer.Core.Rendering;

/// <summary>A sensor is where an object-space method has no answer.</summary>
internal sealed class SensorException(Vec3 position, string method) : ArgumentException(FormattableString.Invariant(
    $"the sensor at {position.X:G7} {position.Y:G7} {position.Z:G7} is on no surface, ")
    + $"as --method {method} needs; use --method exact");
