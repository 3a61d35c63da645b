namespace Renderer.Core.Imaging.Gif;

/// <summary>
/// Chooses a palette: cuts the colours into boxes wherever that lowers the squared error most (Wu 1991), and then
/// refines by k-means. ImageSharp's version of Wu's method first drops the low bits of each channel, which leaves too
/// few shades for a penumbra.
/// </summary>
internal static class PaletteBuilder
{
    private const int Refinements = 6;

    public static Palette Build(ColourHistogram histogram, CancellationToken cancellation)
    {
        Sample[] samples = [.. histogram.Entries().Select(entry => new Sample(entry.Colour, WeightOf(entry.Count)))];
        if (samples.Length <= Palette.MostColours)
            return new(samples.Select(sample => sample.Colour));

        List<Box> boxes = [Box.Around(samples)];
        while (boxes.Count < Palette.MostColours)
        {
            cancellation.ThrowIfCancellationRequested();
            var box = boxes.MaxBy(box => box.Gain)!;
            boxes.Remove(box);
            boxes.Add(Box.Around([.. box.Samples.Where(sample => sample[box.Axis] <= box.Cut)]));
            boxes.Add(Box.Around([.. box.Samples.Where(sample => sample[box.Axis] > box.Cut)]));
        }

        var palette = new Palette(boxes.Select(box => box.Total.Mean));
        for (int round = 0; round < Refinements; round++)
        {
            cancellation.ThrowIfCancellationRequested();
            var clusters = new Moments[palette.Colours.Length];
            foreach (var sample in samples)
                clusters[palette.Nearest(sample.Colour.R, sample.Colour.G, sample.Colour.B)] += sample.Moments;
            palette = new(clusters.Where(cluster => cluster.Weight > 0).Select(cluster => cluster.Mean));
        }

        return palette;
    }

    /// <summary>
    /// Less than the count, so that a small thing holds its own against a wall that is in every frame. Square roots,
    /// unlike other powers, are the same on every machine.
    /// </summary>
    private static double WeightOf(uint count) => Math.Sqrt(count * Math.Sqrt(count));

    private readonly record struct Sample(Colour Colour, double Weight)
    {
        public Moments Moments => new(Weight, Weight * Colour.R, Weight * Colour.G, Weight * Colour.B);

        public int this[int axis] => (byte)(Colour.Packed >> 8 * axis);
    }

    private readonly record struct Moments(double Weight, double R, double G, double B)
    {
        public Colour Mean => new((byte)(R / Weight + 0.5), (byte)(G / Weight + 0.5), (byte)(B / Weight + 0.5));

        /// <summary>What taking the mean off a set of colours takes off their sum of squares.</summary>
        public double Explained =>
            (Colour.RedWeight * R * R + Colour.GreenWeight * G * G + Colour.BlueWeight * B * B) / Weight;

        public static Moments operator +(Moments a, Moments b) =>
            new(a.Weight + b.Weight, a.R + b.R, a.G + b.G, a.B + b.B);

        public static Moments operator -(Moments a, Moments b) =>
            new(a.Weight - b.Weight, a.R - b.R, a.G - b.G, a.B - b.B);
    }

    /// <summary>Some colours, and the cut through them that gains most.</summary>
    private sealed record Box(Sample[] Samples, Moments Total, int Axis, int Cut, double Gain)
    {
        public static Box Around(Sample[] samples)
        {
            var total = samples.Aggregate(default(Moments), (sum, sample) => sum + sample.Moments);
            var best = new Box(samples, total, 0, 0, double.NegativeInfinity);
            for (int axis = 0; axis < 3; axis++)
            {
                var slices = new Moments[256];
                foreach (var sample in samples)
                    slices[sample[axis]] += sample.Moments;

                Moments below = default;
                int last = Array.FindLastIndex(slices, slice => slice.Weight > 0);
                for (int cut = Array.FindIndex(slices, slice => slice.Weight > 0); cut < last; cut++)
                {
                    below += slices[cut];
                    double gain = below.Explained + (total - below).Explained - total.Explained;
                    if (gain > best.Gain)
                        best = best with { Axis = axis, Cut = cut, Gain = gain };
                }
            }

            return best;
        }
    }
}
