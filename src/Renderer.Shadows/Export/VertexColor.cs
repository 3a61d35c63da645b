using System.Numerics;
using Renderer.Core.Imaging;

namespace Renderer.Shadows.Export;

/// <summary>Linear colour as glTF stores it. No step is over a twentieth of an 8-bit sRGB code.</summary>
internal readonly record struct VertexColor(ushort R, ushort G, ushort B, ushort A)
{
    /// <summary>The colour that a viewer shows as the given sRGB values.</summary>
    public static VertexColor ShownAs(Vector3 display) =>
        new(Code(display.X), Code(display.Y), Code(display.Z), ushort.MaxValue);

    private static ushort Code(float display) => (ushort)(Srgb.ToLinear(display) * ushort.MaxValue + 0.5);
}
