using System.IO.Hashing;
using Renderer.Core.Files;

namespace Renderer.Cli.Animating;

/// <summary>Passes writes on to a stream, and adds them to a hash.</summary>
internal sealed class HashingStream(Stream inner, XxHash128 hash) : WriteFilter(inner)
{
    public override void Write(ReadOnlySpan<byte> buffer)
    {
        hash.Append(buffer);
        base.Write(buffer);
    }
}
