using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Renderer.Core.Execution;

/// <summary>
/// Allocates arrays that are filled at once. Faulting one in 4 KiB at a time takes longer than parsing what goes into
/// it, above all in a virtual machine, and many Linux systems give 2 MiB pages only to those who ask.
/// </summary>
internal static partial class LargeArray
{
    private const int PageBytes = 2 << 20, AdviseHugePages = 14;

    private static bool CanAdvise { get; set; } = OperatingSystem.IsLinux();

    /// <summary>The elements have no defined values.</summary>
    public static T[] Uninitialized<T>(int length)
    {
        var array = GC.AllocateUninitializedArray<T>(length);
        long bytes = (long)length * Unsafe.SizeOf<T>();
        if (bytes >= PageBytes / 2 && CanAdvise)
            Advise(Marshal.UnsafeAddrOfPinnedArrayElement(array, 0), bytes);
        return array;
    }

    /// <summary>Elements that are added have no defined values.</summary>
    public static void Resize<T>(ref T[] array, int length)
    {
        if (length == array.Length)
            return;
        var old = array.AsSpan(0, Math.Min(length, array.Length));
        old.CopyTo(array = Uninitialized<T>(length));
    }

    /// <summary>Advice changes no content, so it does no harm if it is refused, or reaches the neighbours.</summary>
    private static void Advise(nint start, long bytes)
    {
        long first = start & -PageBytes, end = (start + bytes + PageBytes - 1) & -PageBytes;
        try
        {
            _ = Madvise((nint)first, (nuint)(end - first), AdviseHugePages);
        }
        catch (Exception error) when (error is DllNotFoundException or EntryPointNotFoundException)
        {
            CanAdvise = false;
        }
    }

    [LibraryImport("libc", EntryPoint = "madvise")]
    private static partial int Madvise(nint address, nuint length, int advice);
}
