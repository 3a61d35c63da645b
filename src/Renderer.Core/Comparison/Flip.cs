using System.Numerics;
using System.Numerics.Tensors;
using static Renderer.Core.Comparison.SeparableFilter;
using Lanes = System.Numerics.Vector<float>;

namespace Renderer.Core.Comparison;

/// <summary>
/// LDR-FLIP: how much a viewer notices on flipping between two images (Andersson, Nilsson, Akenine-Möller, Oskarsson,
/// Åström and Fairchild 2020). One instance serves a thread.
/// </summary>
internal sealed class Flip
{
    // The paper's viewer: a 4K screen 0.7 m wide, seen from 0.7 m. Tile.Margin is the filters' reach at this value.
    private const double PixelsPerDegree = 67;
    private const double FeatureDeviation = 0.5 * 0.082 * PixelsPerDegree;
    private const float ColourExponent = 0.7f, KneeDistance = 0.4f, KneeError = 0.95f;

    private static readonly float[] Achromatic = Kernel(Tile.Margin, x => Sensitivity(x, 0.0047));
    private static readonly float[] RedGreen = Kernel(Tile.Margin, x => Sensitivity(x, 0.0053));

    // The blue-yellow filter is a sum of two Gaussians, each separable by itself.
    private static readonly float[] BlueYellowWide = Kernel(Tile.Margin, x => Sensitivity(x, 0.04));
    private static readonly float[] BlueYellowNarrow = Kernel(Tile.Margin, x => Sensitivity(x, 0.025));
    private static readonly float WideShare = (float)(Mass(34.1, 0.04) / (Mass(34.1, 0.04) + Mass(13.5, 0.025)));

    private static readonly float[] Smooth = FeatureKernel(_ => 1);
    private static readonly float[] Edge = FeatureKernel(x => -x);
    private static readonly float[] Point = FeatureKernel(x => x * x - 1);

    // Green and blue are the two colours furthest apart.
    private static readonly Lanes LargestDistance = ColourDistance(
        new(Lanes.Zero, Lanes.One, Lanes.Zero), new(Lanes.Zero, Lanes.Zero, Lanes.One));

    private readonly SeparableFilter _filter = new();
    private readonly float[] _scratch = Tile.NewPlane(), _errors = Tile.NewPlane();
    private readonly float[] _edges = Tile.NewPlane(), _referenceEdges = Tile.NewPlane();
    private readonly float[] _points = Tile.NewPlane(), _referencePoints = Tile.NewPlane();

    /// <summary>The error at each pixel of a tile of sRGB values, which are overwritten. The plane is reused.</summary>
    public float[] Errors(Tile tile, ColourPlanes image, ColourPlanes reference)
    {
        Perceive(tile, image, _edges, _points);
        Perceive(tile, reference, _referenceEdges, _referencePoints);

        var errors = tile.Output(_errors);
        for (int i = 0; i < errors.Length; i++)
        {
            var distance = ColourDistance(At(image, i).OpponentToLinear(), At(reference, i).OpponentToLinear());
            var features = Vector.MaxNative(
                Vector.Abs(At(_edges, i) - At(_referenceEdges, i)),
                Vector.Abs(At(_points, i) - At(_referencePoints, i)));
            var featureError = Vector.SquareRoot(features * MathF.Sqrt(0.5f));
            errors[i] = Vector.MinNative(FlipColour.Power(ColourError(distance), Lanes.One - featureError), Lanes.One);
        }

        return _errors;
    }

    /// <summary>Finds an image's edges and points, then blurs its colours as the eye does.</summary>
    private void Perceive(Tile tile, ColourPlanes colours, float[] edges, float[] points)
    {
        var (luminance, redGreen, blueYellow) = colours;
        Span<Lanes> first = tile.Input(luminance), second = tile.Input(redGreen), third = tile.Input(blueYellow);
        for (int i = 0; i < first.Length; i++)
            (first[i], second[i], third[i]) = At(colours, i).SrgbToOpponent();

        Detect(tile, luminance, Edge, edges);
        Detect(tile, luminance, Point, points);

        _filter.Apply(tile, luminance, Achromatic, Achromatic, luminance);
        _filter.Apply(tile, redGreen, RedGreen, RedGreen, redGreen);
        _filter.Apply(tile, blueYellow, BlueYellowWide, BlueYellowWide, _scratch);
        _filter.Apply(tile, blueYellow, BlueYellowNarrow, BlueYellowNarrow, blueYellow);
        TensorPrimitives.Lerp<float>(blueYellow, _scratch, WideShare, blueYellow);
    }

    private void Detect(Tile tile, float[] luminance, float[] feature, float[] strength)
    {
        _filter.Apply(tile, luminance, feature, Smooth, strength);
        _filter.Apply(tile, luminance, Smooth, feature, _scratch);
        Span<Lanes> across = tile.Output(strength), down = tile.Output(_scratch);
        for (int i = 0; i < across.Length; i++)
            across[i] = Vector.SquareRoot(across[i] * across[i] + down[i] * down[i]);
    }

    private static Lanes ColourDistance(FlipColour p, FlipColour q) =>
        FlipColour.Power(FlipColour.Distance(p.LinearToHuntLab(), q.LinearToHuntLab()), new(ColourExponent));

    /// <summary>Gives most of the range from 0 to 1 to small distances: large ones all look alike.</summary>
    private static Lanes ColourError(Lanes distance)
    {
        var share = distance / LargestDistance;
        return Vector.MinNative(
            share * (KneeError / KneeDistance),
            new Lanes(KneeError) + (share - new Lanes(KneeDistance)) * ((1 - KneeError) / (1 - KneeDistance)));
    }

    private static Lanes At(float[] plane, int i) => new(plane, i * Lanes.Count);

    private static FlipColour At(ColourPlanes planes, int i) =>
        new(At(planes.First, i), At(planes.Second, i), At(planes.Third, i));

    /// <summary>A Gaussian of the contrast sensitivity function, in space, x pixels from its centre.</summary>
    private static double Sensitivity(double x, double spread) =>
        Math.Exp(-Math.Pow(Math.PI * x / PixelsPerDegree, 2) / spread);

    private static double Mass(double amplitude, double spread) => amplitude * Math.Sqrt(Math.PI / spread)
        * Math.Pow(Enumerable.Range(-Tile.Margin, 2 * Tile.Margin + 1).Sum(x => Sensitivity(x, spread)), 2);

    /// <summary>A Gaussian times a polynomial in standard deviations, which makes one of its derivatives.</summary>
    private static float[] FeatureKernel(Func<double, double> polynomial) => Kernel(
        (int)Math.Ceiling(3 * FeatureDeviation), x => polynomial(x / FeatureDeviation) * Gaussian(x, FeatureDeviation));
}
