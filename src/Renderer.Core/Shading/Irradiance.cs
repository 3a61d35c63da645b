using Renderer.Core.Imaging;

namespace Renderer.Core.Shading;

/// <summary>The direct light at a point, and what it would be if nothing blocked it.</summary>
internal struct Irradiance
{
    public Rgb Received;
    public Rgb Unshadowed;

    /// <summary>The share of the light that arrives: 1 when lit, 0 in umbra or when facing away from every light.</summary>
    public readonly Rgb Share
    {
        get
        {
            double overall = Ratio(Received.Mean, Unshadowed.Mean, 0);
            return new(
                Ratio(Received.R, Unshadowed.R, overall),
                Ratio(Received.G, Unshadowed.G, overall),
                Ratio(Received.B, Unshadowed.B, overall));
        }
    }

    private static double Ratio(double part, double whole, double otherwise) =>
        whole > 0 ? Math.Min(1, part / whole) : otherwise;
}
