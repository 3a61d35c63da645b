using Renderer.Core.Imaging;

namespace Renderer.Core.Scenes;

/// <summary>A two-sided Lambertian surface.</summary>
internal sealed record Material(Rgb Color)
{
    public static Material Default { get; } = new(Rgb.Grey(0.5));
}
