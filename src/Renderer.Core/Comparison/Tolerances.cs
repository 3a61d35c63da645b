namespace Renderer.Core.Comparison;

/// <summary>How far an image may be from its reference and still pass. Every limit must be met.</summary>
internal sealed record Tolerances
{
    /// <summary>A pixel fails if any of its values is off by more than this. The default is one 8-bit code.</summary>
    public double Fail { get; init; } = 1.0 / 255;

    /// <summary>The percentage of pixels that may fail.</summary>
    public double FailPercent { get; init; }

    /// <summary>The highest mean FLIP error; null for no limit.</summary>
    public double? MaxFlip { get; init; }
}
