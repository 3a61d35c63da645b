using System.Globalization;
using System.Text;
using Renderer.Core.Formats.Text;

namespace Renderer.Tests.Formats;

public class DecimalNumberTests
{
    [Fact]
    public void Random_decimals_round_as_the_framework_rounds_them()
    {
        var random = new Random(1);
        string[] signs = ["", "-", "+"];
        for (int i = 0; i < 100_000; i++)
        {
            string digits = random.GetString("0123456789", random.Next(1, 24));
            string text = signs[random.Next(3)]
                + (i % 5 == 0 ? digits : digits.Insert(random.Next(digits.Length + 1), "."));
            if (i % 2 == 0)
                text += $"{"eE"[random.Next(2)]}{signs[random.Next(3)]}{random.Next(i % 8 == 0 ? 350 : 30):00}";
            AssertParsed(text);
        }
    }

    [Theory]
    [InlineData("-0")]
    [InlineData("-0e5")]
    [InlineData("9007199254740993")]
    [InlineData("1e23")]
    [InlineData("4.9e-324")]
    [InlineData("18446744073709551617")]
    [InlineData("1e-18446744073709551617")]
    [InlineData("1e9223372036854775808")]
    public void So_do_the_hard_cases(string text) => AssertParsed(text);

    [Theory]
    [InlineData("")]
    [InlineData("-")]
    [InlineData(".")]
    [InlineData(".e1")]
    [InlineData("1e")]
    [InlineData("1e+")]
    [InlineData("--1")]
    [InlineData("NaN")]
    public void Half_a_number_is_none(string text) =>
        Assert.Equal(0, DecimalNumber.Read(Encoding.UTF8.GetBytes(text), out _));

    private static void AssertParsed(string text)
    {
        int length = DecimalNumber.Read(Encoding.UTF8.GetBytes(text + " 1"), out double value);
        long expected = BitConverter.DoubleToInt64Bits(double.Parse(text, CultureInfo.InvariantCulture));
        Assert.True(length == text.Length && BitConverter.DoubleToInt64Bits(value) == expected, text);
    }
}
