using System.Globalization;
using System.Runtime.CompilerServices;

namespace Renderer.Core.Formats.Text;

/// <summary>Reads decimal numbers from UTF-8, correctly rounded, in any locale.</summary>
internal static class DecimalNumber
{
    /// <summary>Any integer of this many digits is exact as a double.</summary>
    private const int ExactDigits = 15;

    /// <summary>All the powers of ten that are exact as doubles.</summary>
    private static ReadOnlySpan<double> PowersOfTen =>
    [
        1e0, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11,
        1e12, 1e13, 1e14, 1e15, 1e16, 1e17, 1e18, 1e19, 1e20, 1e21, 1e22,
    ];

    /// <summary>Reads the number at the start of the text, and returns its length: 0 if there is none.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Read(ReadOnlySpan<byte> text, out double value)
    {
        bool negative = text is [(byte)'-', ..];
        int start = negative || text is [(byte)'+', ..] ? 1 : 0;
        long mantissa = 0;
        int end = ReadDigits(text, start, ref mantissa);
        int digits = end - start, decimals = 0;
        if (end < text.Length && text[end] == '.')
        {
            decimals = ReadDigits(text, end + 1, ref mantissa) - (end + 1);
            digits += decimals;
            end += 1 + decimals;
        }

        if (digits is 0 or > ExactDigits || (end < text.Length && (text[end] | 0x20) == 'e'))
            return ReadScientific(text, end, digits, mantissa, -decimals, out value);

        // Both operands are exact, so the one rounding is that of the division (Clinger 1990).
        value = mantissa / PowersOfTen[decimals] * (negative ? -1 : 1);
        return end;
    }

    private static int ReadScientific(
        ReadOnlySpan<byte> text, int end, int digits, long mantissa, long exponent, out double value)
    {
        value = 0;
        if (digits == 0)
            return 0;

        bool exact = digits <= ExactDigits;
        if (end < text.Length && (text[end] | 0x20) == 'e')
        {
            var sign = text[(end + 1)..] is [(byte)'-' or (byte)'+', ..] ? text.Slice(end + 1, 1) : [];
            int start = end + 1 + sign.Length;
            long written = 0;
            end = ReadDigits(text, start, ref written);
            if (end == start)
                return 0;
            exponent += sign is [(byte)'-'] ? -written : written;
            exact &= end - start <= ExactDigits;
        }

        if (!exact || Math.Abs(exponent) >= PowersOfTen.Length)
            return double.TryParse(text[..end], NumberStyles.Float, CultureInfo.InvariantCulture, out value) ? end : 0;

        double scale = PowersOfTen[(int)Math.Abs(exponent)];
        value = (exponent < 0 ? mantissa / scale : mantissa * scale) * (text[0] == '-' ? -1 : 1);
        return end;
    }

    /// <summary>Appends a run of digits to a number, which wraps if there are too many, and returns its end.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int ReadDigits(ReadOnlySpan<byte> text, int position, ref long number)
    {
        for (; (uint)position < (uint)text.Length && (uint)(text[position] - '0') <= 9; position++)
            number = number * 10 + (text[position] - '0');
        return position;
    }
}
