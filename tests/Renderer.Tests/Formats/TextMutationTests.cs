using Renderer.Core.Files;
using Renderer.Core.Formats;

namespace Renderer.Tests.Formats;

/// <summary>Whatever is done to a file, the outcome is a sound result or an <see cref="InputException"/>.</summary>
public class TextMutationTests
{
    [Fact]
    public void Damaged_rows_are_sound_or_refused()
    {
        int refused = 0;
        foreach (byte[] bytes in Mutations.Of("x y z nx ny nz\n1 2.5 -3 0 1 0 # a\r\n\n1e1,2,3,0,0,-1\n", 2000))
        {
            using var file = new TextFile(new MemoryStream(bytes), "points.txt", 4096);
            try
            {
                Assert.All(SensorFile.Read(file, CancellationToken.None), sensor => Assert.True(
                    sensor.Position.MaxNorm <= Limits.Coordinate && sensor.Normal is { IsFinite: true, MaxNorm: > 0 }));
            }
            catch (InputException error)
            {
                Assert.True(error.Line > 0, error.Message);
                refused++;
            }
        }
        Assert.InRange(refused, 200, 1900);
    }
}
