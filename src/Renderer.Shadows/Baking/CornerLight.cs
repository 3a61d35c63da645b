using System.Numerics;
using Renderer.Core.Imaging;

namespace Renderer.Shadows.Baking;

/// <summary>The irradiance on one side of a mesh's vertex, in single precision, since there may be millions.</summary>
internal readonly record struct CornerLight(Vector3 Received, Vector3 Unshadowed)
{
    public static Vector3 Pack(Rgb value) => new((float)value.R, (float)value.G, (float)value.B);

    public static Rgb Unpack(Vector3 value) => new(value.X, value.Y, value.Z);
}
