using Renderer.Core.Shading;

namespace Renderer.Core.Optics;

/// <summary>Where a beam meets a surface.</summary>
/// <param name="Beam">With the width that it has there.</param>
/// <param name="Point">Its normal is on the beam's side.</param>
/// <param name="IsFront">Whether that side is the front.</param>
internal readonly record struct Hit(Beam Beam, SurfacePoint Point, bool IsFront);
