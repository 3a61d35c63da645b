using System.Numerics;
using Renderer.Core.Shading;

namespace Renderer.Tests.Shading;

public class LambertTests
{
    [Fact]
    public void The_vector_arctangent_is_right_to_the_last_few_bits()
    {
        var random = new Random(1);
        for (int i = 0; i < 50_000; i++)
        {
            double sine = Math.Pow(3, random.Between(-12, 12)), cosine = random.Between(-2, 2);
            double expected = Math.Atan2(sine, cosine);
            double actual = Lambert.Angle(new Vector<double>(sine), new Vector<double>(cosine))[0];
            Assert.Equal(expected, actual, 1e-15 * expected);
        }
    }
}
