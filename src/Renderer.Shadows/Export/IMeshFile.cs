namespace Renderer.Shadows.Export;

/// <summary>A baked scene that is laid out in some format, and has only to be written.</summary>
internal interface IMeshFile
{
    long Triangles { get; }

    void Write(Stream stream);
}
