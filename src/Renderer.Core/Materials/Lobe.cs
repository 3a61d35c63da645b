using System.Runtime.CompilerServices;
using Renderer.Core.Geometry;
using Renderer.Core.Imaging;

namespace Renderer.Core.Materials;

/// <summary>The glossy reflection of one point towards one eye. The default is none.</summary>
internal readonly struct Lobe
{
    /// <summary>The least cosine of the view. A shading normal that faces further away is bent to it.</summary>
    public const double LeastCosine = 0.01;

    // A field, so that it can be used in place.
    public readonly Ltc Fit;

    private readonly Vec3 _tangent, _bitangent, _normal;
    private readonly Rgb _headOn;
    private readonly double _grazing;

    /// <param name="normal">Of unit length.</param>
    /// <param name="toEye">Of unit length, and above the horizon of <paramref name="normal"/>.</param>
    /// <param name="roughness">The square root of alpha; above 0.</param>
    /// <param name="headOn">The reflectance at normal incidence.</param>
    /// <param name="grazing">The reflectance at grazing incidence.</param>
    public Lobe(in Vec3 normal, in Vec3 toEye, double roughness, Rgb headOn, double grazing)
    {
        double cosine = Math.Min(1, normal.Dot(toEye));
        Vec3 across = toEye - normal * cosine;
        double sine = across.Length;
        (_normal, _tangent) = (normal, sine > 1e-7 ? across * (1 / sine) : normal.Perpendicular());
        _bitangent = normal.Cross(_tangent);
        (Alpha, View, _headOn, _grazing) = (roughness * roughness, new(sine, 0, cosine), headOn, grazing);
        Shape = LtcTable.At(roughness, cosine);
        Fit = new(Alpha, View, Shape);
    }

    public bool Exists => Alpha > 0;

    /// <summary>Whether its normal was bent towards the eye, and so is not the point's.</summary>
    public bool IsBent => View.Z < LeastCosine;

    /// <summary>Whether it gathers a sliver of each light, to be added to the rest from another point.</summary>
    public bool GathersSlivers { get; init; }

    public double Alpha { get; }

    /// <summary>Towards the eye, in the lobe's frame, whose Z is the normal.</summary>
    public Vec3 View { get; }

    public LtcShape Shape { get; }

    /// <summary>The share of an even sky's light that it reflects.</summary>
    public Rgb Albedo => Tint(Shape.Albedo, Shape.Grazing);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vec3 ToLocal(in Vec3 d) => new(d.Dot(_tangent), d.Dot(_bitangent), d.Dot(_normal));

    public Vec3 ToWorld(in Vec3 d) => _tangent * d.X + _bitangent * d.Y + _normal * d.Z;

    /// <summary>The BRDF times the cosine, for light from a direction of unit length in the lobe's frame.</summary>
    public Rgb Evaluate(in Vec3 light)
    {
        var (value, grazing) = Ggx.Evaluate(Alpha, View, light);
        return Tint(value, value * grazing);
    }

    /// <summary>Applies Fresnel's factor to an integral, given it plain and under Schlick's weight.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Rgb Tint(double plain, double grazing) => _headOn * (plain - grazing) + Rgb.Grey(_grazing * grazing);
}
