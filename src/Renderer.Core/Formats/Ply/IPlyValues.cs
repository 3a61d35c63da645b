using Renderer.Core.Formats.Text;

namespace Renderer.Core.Formats.Ply;

/// <summary>The numbers after a PLY header, one at a time. Faults are thrown as <see cref="LineException"/>.</summary>
internal interface IPlyValues
{
    /// <summary>The line that has been reached, or 0 in a binary file.</summary>
    int Line { get; }

    /// <summary>The next number, which need not be finite. A double holds every index exactly.</summary>
    double Read(PlyType type);

    void EndRecord();

    /// <summary>Whether anything but padding is left.</summary>
    bool HasMore();
}
