namespace Renderer.Core.Formats.Text;

/// <summary>A fault on the line that a <see cref="LineScanner"/> has reached. Its reader adds the place.</summary>
internal sealed class LineException(string cause) : FormatException(cause);
