namespace Renderer.Shadows.Verification;

/// <summary>The error that a method admits to at each pixel. The default is none.</summary>
/// <param name="Relative">As a share of the true value.</param>
/// <param name="Absolute">In the image's units, on top of that.</param>
/// <param name="OfPeak">As a share of the most that one light could give the pixel, on top of both.</param>
internal readonly record struct Allowance(double Relative, double Absolute = 0, double OfPeak = 0)
{
    public double At(double value, double peak = 0) => Relative * Math.Abs(value) + Absolute + OfPeak * peak;
}
