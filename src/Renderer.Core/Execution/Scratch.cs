using System.Runtime.CompilerServices;

namespace Renderer.Core.Execution;

/// <summary>Buffers that a thread keeps and reuses, so that kernels stop allocating once they are warm.</summary>
internal static class Scratch
{
    /// <summary>Makes room for <paramref name="length"/> items, keeping the contents.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Reserve<T>(ref T[] buffer, int length)
    {
        if (buffer.Length < length)
            Grow(ref buffer, length);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static void Grow<T>(ref T[] buffer, int length) =>
        Array.Resize(ref buffer, (int)Math.Max(length, Math.Min(2L * buffer.Length, Array.MaxLength)));
}
