using Renderer.Core.Files;

namespace Renderer.Core.Formats.Text;

/// <summary>A fault on the line that a <see cref="LineScanner"/> has reached. Its reader adds the place.</summary>
internal sealed class LineException(string cause) : FormatException(cause)
{
    public static LineException TooManyTriangles() =>
        new($"the model has more than the limit of {Limits.Triangles / 1_000_000} million triangles");
}
