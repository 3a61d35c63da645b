namespace Renderer.Core.Geometry.Exact;

/// <summary>
/// Makes points and planes, and answers questions about them without error: in doubles where a bound on the rounding
/// proves the answer, and in integers where it does not. It counts its work, and serves one thread.
/// </summary>
/// <remarks>Planes come from input points and points from planes, so the integers do not grow with every cut.</remarks>
internal sealed class ExactKernel
{
    // A term of a side test holds four coefficients, of two roundings each, and passes through five more in the cross
    // product and three in the dot product: 16 of 2^-53. Twice that also covers the rounding of the bound itself.
    private const double RelativeError = 1.0 / (1L << 48);

    // No factor exceeds 6, so underflow loses far less than this.
    private const double AbsoluteError = 1e-300;

    // Below this share of its terms, a point's W has too few good digits to filter with, or even the wrong sign.
    private const double LeastWeight = 1e-9;

    private readonly Dictionary<Vec3, ExactPoint> _points = [];
    private readonly Dictionary<Homogeneous, ExactPlane> _planes = [];
    private long _integerSteps;

    /// <summary>The side tests and comparisons so far.</summary>
    public long Tests { get; private set; }

    /// <summary>The <see cref="Tests"/> that needed integers.</summary>
    public long ExactTests { get; private set; }

    /// <summary>A measure of time that is the same on every machine. A test in doubles is one step.</summary>
    public long Steps => Tests + _integerSteps;

    /// <summary>
    /// The size of the integers in all the planes and points so far, whether or not they are still in use.
    /// </summary>
    public long IntegerBytes { get; private set; }

    public ExactPoint Point(Vec3 position)
    {
        if (!_points.TryGetValue(position, out var point))
            _points.Add(position, point = new(position));
        return point;
    }

    /// <summary>The planes must meet in one point.</summary>
    public ExactPoint Meet(ExactPlane a, ExactPlane b, ExactPlane c)
    {
        var point = new ExactPoint(a, b, c);
        if (point.Estimate.W <= LeastWeight * point.Magnitude.W + AbsoluteError)
            Resolve(point);
        return point;
    }

    /// <summary>The plane from whose front the points run counter-clockwise; null if they lie on a line.</summary>
    public ExactPlane? Plane(ExactPoint a, ExactPoint b, ExactPoint c) =>
        Intern(Homogeneous.Cross(Resolve(a), Resolve(b), Resolve(c)), a, b, c);

    /// <summary>
    /// The plane through a point in front of <paramref name="support"/> and the line in which <paramref name="edge"/>
    /// cuts that. It divides the support as the edge does, front for front.
    /// </summary>
    public ExactPlane PlaneThrough(ExactPoint apex, ExactPlane support, ExactPlane edge)
    {
        if (SideOf(apex, edge) == Side.On)
            return edge;
        var point = Resolve(apex);
        return Intern(edge.Exact * support.Exact.Dot(point) - support.Exact * edge.Exact.Dot(point), apex, null, null)!;
    }

    public Side SideOf(ExactPoint point, ExactPlane plane)
    {
        Tests++;
        double height = plane.Estimate.Dot(point.Estimate);
        if (Math.Abs(height) > RelativeError * plane.Estimate.Abs().Dot(point.Magnitude) + AbsoluteError)
            return height > 0 ? Side.Front : Side.Back;
        return point.WasMadeFrom(plane) || plane.WasMadeFrom(point) ? Side.On : ExactSideOf(point, plane);
    }

    /// <summary>Orders two points by one coordinate.</summary>
    public int Compare(ExactPoint a, ExactPoint b, int axis)
    {
        Tests++;
        int order = Round(a)[axis].CompareTo(Round(b)[axis]);
        if (order != 0 || a == b)
            return order;
        CountExactTest(a.Exact, b.Exact);
        return (a.Exact[axis] * b.Exact.W).CompareTo(b.Exact[axis] * a.Exact.W);
    }

    /// <summary>The point's <see cref="ExactPoint.Position"/>, with the work counted.</summary>
    public Vec3 Round(ExactPoint point)
    {
        Resolve(point);
        return point.Position;
    }

    /// <summary>The steps of a few products of long integers: a fixed cost, and one for every 64 by 64 bits.</summary>
    private static long Cost(int bits, int otherBits) => 100 + (long)bits * otherBits / 4096;

    private Side ExactSideOf(ExactPoint point, ExactPlane plane)
    {
        CountExactTest(Resolve(point), plane.Exact);
        int sign = plane.Exact.Dot(point.Exact).Sign;
        return sign > 0 ? Side.Front : sign < 0 ? Side.Back : Side.On;
    }

    private void CountExactTest(in Homogeneous a, in Homogeneous b)
    {
        ExactTests++;
        _integerSteps += Cost(a.Bits, b.Bits);
    }

    private Homogeneous Resolve(ExactPoint point)
    {
        if (!point.IsResolved)
            CountConstruction(point.Exact);
        return point.Exact;
    }

    private void CountConstruction(in Homogeneous made)
    {
        int bits = made.Bits;
        _integerSteps += 5 * Cost(bits, bits);
        IntegerBytes += 4 * bits / 8;
    }

    private ExactPlane? Intern(in Homogeneous exact, ExactPoint a, ExactPoint? b, ExactPoint? c)
    {
        int sign = exact.LeadingSign;
        if (sign == 0)
            return null;
        CountConstruction(exact);
        var key = (sign > 0 ? exact : -exact).Reduced();
        if (!_planes.TryGetValue(key, out var plane))
            _planes.Add(key, plane = new(key, a, b, c));
        return sign > 0 ? plane : plane.Flipped;
    }
}
