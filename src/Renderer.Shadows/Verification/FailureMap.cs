using Renderer.Core.Imaging;

namespace Renderer.Shadows.Verification;

/// <summary>Draws the smallest failing blocks, in colour, on the image in dim grey.</summary>
internal static class FailureMap
{
    private static readonly Rgb TooBright = new(1, 0.25, 0.02), TooDark = new(0.03, 0.35, 1), NotANumber = new(0, 1, 0);

    public static Image Draw(Verdict verdict)
    {
        var image = verdict.Image;
        var map = new Image(image.Width, image.Height);
        double typical = verdict.Means.Reference + float.Epsilon;
        for (int y = 0; y < map.Height; y++)
        {
            for (int x = 0; x < map.Width; x++)
                map[x, y] = Rgb.Grey(0.15 * image[x, y].Mean / (image[x, y].Mean + typical));
        }

        foreach (var failure in verdict.Failures.OrderByDescending(found => found.Block.Width * found.Block.Height))
        {
            var colour = double.IsInfinity(failure.Ratio) ? NotANumber : failure.IsTooBright ? TooBright : TooDark;
            for (int y = failure.Block.Top; y < failure.Block.Bottom; y++)
            {
                for (int x = failure.Block.Left; x < failure.Block.Right; x++)
                    map[x, y] = colour;
            }
        }
        return map;
    }
}
