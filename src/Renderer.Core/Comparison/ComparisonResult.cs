namespace Renderer.Core.Comparison;

/// <summary>The verdict on an image.</summary>
/// <param name="Passed">Whether the image is within every tolerance.</param>
/// <param name="Reason">Why, as a phrase for the user.</param>
/// <param name="Figures">Null if the sizes differ.</param>
/// <param name="HeatMap">Null if the sizes differ. At five bytes a pixel, it is too large to keep for long.</param>
internal sealed record ComparisonResult(bool Passed, string Reason, Figures? Figures = null, HeatMap? HeatMap = null);
