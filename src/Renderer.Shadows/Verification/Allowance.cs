namespace Renderer.Shadows.Verification;

/// <summary>The error that a method admits to at each pixel. The default is none.</summary>
/// <param name="Relative">As a share of the true value.</param>
/// <param name="Absolute">In the image's units, on top of that.</param>
internal readonly record struct Allowance(double Relative, double Absolute = 0)
{
    public double At(double value) => Relative * Math.Abs(value) + Absolute;
}
