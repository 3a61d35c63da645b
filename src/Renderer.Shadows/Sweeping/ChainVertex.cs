namespace Renderer.Shadows.Sweeping;

/// <summary>A vertex of a <see cref="Chain"/>, with the slope of the segment that starts there.</summary>
internal readonly record struct ChainVertex(double X, double Y, double Slope)
{
    public double YAt(double x) => Y + Slope * (x - X);
}
