using System.Text;
using Renderer.Core.Files;
using Renderer.Core.Formats;
using Renderer.Core.Rendering;

namespace Renderer.Tests.Formats;

public class SensorFileTests
{
    [Theory]
    [InlineData("1 2.5 -3 0 1e1 0")]
    [InlineData("# desks\r\n\r\n\t1\t2.5\t-3  0 10 0 # the first\r\n\r\n")]
    [InlineData("1,2.5,-3,0,10,0")]
    [InlineData("\uFEFFX,Y,Z,\"nx\",ny,nz\n1, 2.5 , -3, 0, 10, 0,,\n,,,,,\n")]
    public void Every_spelling_of_a_row_gives_the_same_sensor(string text) =>
        Assert.Equal([new(new(1, 2.5, -3), new(0, 10, 0))], Read(text));

    [Theory]
    [InlineData("1 2 3", "this one has 3")]
    [InlineData("1 2 3 0 1 0 7", "this one has more")]
    [InlineData("0,5 1,5 2,5", "write decimals with a point")]
    [InlineData("1,,2,3,0,1,0", "for y, but found ','")]
    [InlineData("1 2 3 0 0 -0", "the normal is zero")]
    [InlineData("1 2 nan 0 1 0", "for z, but found 'nan'")]
    [InlineData("1 2 3 0 1e999 0", "for ny, but found '1e999'")]
    [InlineData("-2e12 2 3 0 1 0", "beyond the limit")]
    [InlineData("x y z nx ny nz", "for x, but found 'x'")]
    [InlineData("#DIV/0!,2,3,0,1,0", "spreadsheet error '#DIV/0!'")]
    public void A_bad_row_is_refused_with_its_line(string row, string cause)
    {
        var error = Assert.Throws<InputException>(() => Read($"0 0 0 0 1 0\n\n{row}\n"));

        Assert.Equal(3, error.Line);
        Assert.Contains(cause, error.Cause);
    }

    [Fact]
    public void Rows_and_lines_are_counted_across_blocks()
    {
        const int Rows = LineBlocks.DefaultBytes / 5;
        string text = string.Concat(Enumerable.Range(0, Rows).Select(i => $"{i} 0 0 0 1 0\r\n"));

        Assert.Equal(Enumerable.Range(0, Rows), Read(text).Select(sensor => (int)sensor.Position.X));
        Assert.Equal(Rows + 1, Assert.Throws<InputException>(() => Read(text + "1")).Line);
    }

    private static List<Sensor> Read(string text)
    {
        using var file = new TextFile(new MemoryStream(Encoding.UTF8.GetBytes(text)), "points.txt", Limits.SensorBytes);
        return SensorFile.Read(file, CancellationToken.None);
    }
}
