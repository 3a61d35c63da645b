using System.Buffers;
using System.Runtime.CompilerServices;
using Renderer.Core.Execution;
using SixLabors.ImageSharp.Memory;

namespace Renderer.Core.Imaging.Codecs;

/// <summary>Gives ImageSharp a <see cref="LargeArray"/> for a whole picture, and its own pool for the rest.</summary>
internal sealed class PixelAllocator : MemoryAllocator
{
    private const int PooledBytes = 1 << 20;

    public override IMemoryOwner<T> Allocate<T>(int length, AllocationOptions options = AllocationOptions.None)
    {
        if ((long)length * Unsafe.SizeOf<T>() <= PooledBytes)
            return Default.Allocate<T>(length, options);
        var array = LargeArray.Uninitialized<T>(length);
        if (options.HasFlag(AllocationOptions.Clean))
            Array.Clear(array);
        return new Owner<T>(array);
    }

    protected override int GetBufferCapacityInBytes() => 1 << 30;

    private sealed class Owner<T>(T[] array) : IMemoryOwner<T>
    {
        public Memory<T> Memory => array;

        public void Dispose()
        {
        }
    }
}
