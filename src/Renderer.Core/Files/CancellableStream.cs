namespace Renderer.Core.Files;

/// <summary>Passes writes on to a stream until it is cancelled, so that no writer need watch for that itself.</summary>
internal sealed class CancellableStream(Stream inner, CancellationToken cancellation) : WriteFilter(inner)
{
    private const int PieceBytes = 1 << 20;

    public override void Write(ReadOnlySpan<byte> buffer)
    {
        while (!buffer.IsEmpty)
        {
            cancellation.ThrowIfCancellationRequested();
            int count = Math.Min(buffer.Length, PieceBytes);
            base.Write(buffer[..count]);
            buffer = buffer[count..];
        }
    }
}
