using Renderer.Core.Imaging;

namespace Renderer.Core.Scenes;

/// <summary>How a triangle of a <see cref="TriangleSoup"/> meets light. Only its front emits.</summary>
internal readonly record struct Finish(Rgb Color, Rgb Emission, bool CastsShadow);
