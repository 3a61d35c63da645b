using System.Numerics;
using System.Runtime.CompilerServices;
using Renderer.Core.Imaging;

namespace Renderer.Core.Shading;

/// <summary>The direct light at a point, and what it would be if nothing blocked it.</summary>
internal struct Irradiance
{
    public Rgb Received;
    public Rgb Unshadowed;
    public Region Region;

    /// <summary>
    /// A hash of the point lights that are blocked. Where it differs between two points, a hard shadow's edge runs.
    /// </summary>
    public uint HardShadows;

    /// <summary>
    /// The share of the light that arrives: 1 when lit, 0 in umbra or when facing away from every light.
    /// </summary>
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

    /// <summary>Adds a light, given its irradiance per unit of <paramref name="strength"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(Rgb strength, double received, double unshadowed, Region region)
    {
        Received += strength * received;
        Unshadowed += strength * unshadowed;
        Region |= region;
    }

    /// <summary>Adds the point light with the index <paramref name="light"/>.</summary>
    public void AddPoint(int light, Rgb intensity, double unshadowed, bool isSeen)
    {
        Add(intensity, isSeen ? unshadowed : 0, unshadowed, isSeen ? Region.Lit : Region.Umbra);
        if (!isSeen)
            HardShadows += BitOperations.RotateLeft((uint)(light + 1) * 0x9E3779B9, light);
    }

    private static double Ratio(double part, double whole, double otherwise) =>
        whole > 0 ? Math.Min(1, part / whole) : otherwise;
}
