namespace Renderer.Core.Files;

/// <summary>The largest inputs that are accepted. docs/scenes.md lists them for users.</summary>
internal static class Limits
{
    public const int ImageSide = 32_768;
    public const int Pixels = 16_384 * 16_384;
    public const int Triangles = 50_000_000;
    public const int Vertices = 3 * Triangles;
    public const long ModelBytes = 16L << 30;
    public const int LineBytes = 64 << 20;
    public const int Sensors = 50_000_000;
    public const long SensorBytes = 16L << 30;
    public const int Antialias = 256;
    public const int Samples = 1 << 24;
    public const int Threads = 1024;

    /// <summary>Keeps products of several coordinates far from overflow, in single precision too.</summary>
    public const double Coordinate = 1e12;
}
