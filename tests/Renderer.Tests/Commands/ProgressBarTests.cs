using Renderer.Cli.Shell;

namespace Renderer.Tests.Commands;

public class ProgressBarTests
{
    [Theory]
    [InlineData(0.2, "1 s left")]
    [InlineData(59.5, "1 min 00 s left")]
    [InlineData(7500, "2 h 05 min left")]
    [InlineData(1e300, "days left")]
    public void The_time_left_is_rounded_up_in_fitting_units(double seconds, string text) => Assert.Equal(
        $"Job [{new string('#', 10)}{new string('-', 30)}]  25%  {text}",
        ProgressBar.Line("Job", 0.25, seconds, 100).TrimEnd());

    [Fact]
    public void The_line_fits_any_screen() => Assert.All(
        Enumerable.Range(1, 120),
        columns => Assert.True(ProgressBar.Line("Job", 1, 359_000, columns).Length < columns));
}
