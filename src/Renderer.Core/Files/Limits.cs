namespace Renderer.Core.Files;

/// <summary>The largest inputs that are accepted. docs/scenes.md lists them for users.</summary>
internal static class Limits
{
    public const int ImageSide = 32_768;
    public const int Pixels = 16_384 * 16_384;
    public const int Triangles = 50_000_000;
    public const int Vertices = 3 * Triangles;
    public const long ModelBytes = 16L << 30;
    public const int MaterialBytes = 64 << 20;
    public const int LineBytes = 64 << 20;
    public const int Sensors = 50_000_000;
    public const long SensorBytes = 16L << 30;
    public const int Antialias = 256;
    public const int Samples = 1 << 24;
    public const int Bounces = 256;
    public const double FinestTolerance = 1e-5;
    public const int Frames = 100_000;
    public const int Threads = 1024;
    public const double Exposure = 64;
    public const double Radiance = 1e12;

    /// <summary>The placed meshes of one glTF file, counting every instance.</summary>
    public const int ModelObjects = 1_000_000;

    /// <summary>The numbers that one glTF file unpacks to: its indices, vertices, morph targets and keys.</summary>
    public const long ModelValues = 1_000_000_000;

    /// <summary>The vertices of one polygon in a scene file, and the segments of one round shape.</summary>
    public const int PolygonVertices = 4096;

    /// <summary>The vertices of all of a scene's lights together.</summary>
    public const int LightVertices = 1_000_000;

    /// <summary>The size of a YAML file, both as it is and with its aliases written out.</summary>
    public const int YamlBytes = 16 << 20;

    public const int YamlDepth = 32;

    /// <summary>Keeps products of several coordinates far from overflow, in single precision too.</summary>
    public const double Coordinate = 1e12;

    /// <summary>Keeps products of several lengths far from underflow.</summary>
    public const double ShortestLength = 1e-12;
}
