using Renderer.Core.Geometry;
using Renderer.Core.Raster;
using Renderer.Shadows.FromPoint;

namespace Renderer.Shadows.Culling;

/// <summary>A box of the world in view space, where it is no longer aligned with the axes.</summary>
internal readonly struct ViewBox : IHull
{
    private readonly Vec3 _centre, _x, _y, _z;

    public ViewBox(Bounds box, View view)
    {
        var half = (box.Max - box.Min) * 0.5;
        (_centre, _x, _y, _z) = (view.FromWorld(box.Center), Axis(0), Axis(1), Axis(2));

        Vec3 Axis(int axis) => new Vec3(view.Right[axis], view.Down[axis], view.Forward[axis]) * half[axis];
    }

    public (double Least, double Most) Heights(in Plane plane)
    {
        var normal = plane.Normal;
        double reach = Math.Abs(normal.Dot(_x)) + Math.Abs(normal.Dot(_y)) + Math.Abs(normal.Dot(_z));
        return (plane.Height(_centre) - reach, plane.Height(_centre) + reach);
    }

    /// <summary>The face at one end of an axis of the world.</summary>
    public Vec3[] Face(int axis, bool isUpper)
    {
        var (outwards, u, v) = axis == 0 ? (_x, _y, _z) : axis == 1 ? (_y, _z, _x) : (_z, _x, _y);
        var middle = isUpper ? _centre + outwards : _centre - outwards;
        return [middle - u - v, middle + u - v, middle + u + v, middle - u + v];
    }
}
