using Renderer.Core.Execution;
using Renderer.Core.Geometry;
using Renderer.Core.Imaging;

namespace Renderer.Core.Formats.Obj;

/// <summary>The memory of all the chunks of one file.</summary>
internal sealed class ObjStore
{
    public Slabs<Vec3> Vectors { get; } = new();

    public Slabs<Rgb> Colors { get; } = new();

    public Slabs<Vec2> TexCoords { get; } = new();

    public Slabs<ObjFace> Faces { get; } = new();

    public Slabs<ObjCorner> Corners { get; } = new();

    public Slabs<ObjIndex> TexCorners { get; } = new();
}
