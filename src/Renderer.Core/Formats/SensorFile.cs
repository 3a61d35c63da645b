using System.Text;
using Renderer.Core.Files;
using Renderer.Core.Formats.Text;
using Renderer.Core.Rendering;

namespace Renderer.Core.Formats;

/// <summary>Reads rows of <c>x y z nx ny nz</c>, with blanks or commas between the numbers.</summary>
internal static class SensorFile
{
    private const string Layout =
        "(rows are unquoted numbers with blanks or commas between; a header must read x y z nx ny nz)";

    private static readonly string[] Columns = ["x", "y", "z", "nx", "ny", "nz"];
    private static readonly string[] SpreadsheetErrors =
        ["#N/A", "#DIV/0!", "#VALUE!", "#REF!", "#NUM!", "#NAME?", "#NULL!"];

    public static List<Sensor> Read(TextFile file, CancellationToken cancellation)
    {
        List<Sensor> sensors = [];
        var blocks = new LineBlocks(file);
        byte[] buffer = [];
        for (long linesBefore = 0; !blocks.Ended;)
        {
            cancellation.ThrowIfCancellationRequested();
            var scanner = new LineScanner(blocks.Next(ref buffer)) { CommasSeparate = true };
            try
            {
                ReadRows(ref scanner, sensors);
            }
            catch (LineException fault)
            {
                int line = int.CreateSaturating(linesBefore + scanner.Line + 1);
                string cause = sensors.Count > 0 ? fault.Message : $"{fault.Message} {Layout}";
                throw new InputException(file.Name, line, 0, cause);
            }
            linesBefore += scanner.Line;
        }
        return sensors;
    }

    private static void ReadRows(ref LineScanner scanner, List<Sensor> sensors)
    {
        for (; !scanner.Rest.IsEmpty; scanner.NextLine())
        {
            if (IsEmpty(ref scanner))
            {
                RefuseSpreadsheetError(scanner.Rest);
                continue;
            }
            if (sensors.Count == 0 && IsHeader(scanner))
                continue;
            if (sensors.Count == Limits.Sensors)
                throw new LineException($"there are more than the limit of {Limits.Sensors / 1_000_000} million rows");
            sensors.Add(ReadRow(ref scanner));
        }
    }

    private static Sensor ReadRow(ref LineScanner scanner)
    {
        Span<double> row = stackalloc double[Columns.Length];
        int commas = 0;
        for (int i = 0; i < row.Length; i++)
        {
            if (i > 0 && SkipComma(ref scanner))
                commas++;
            row[i] = scanner.FindWord()
                ? scanner.ReadNumber(Columns[i])
                : throw new LineException($"a row needs 6 numbers, x y z nx ny nz, but this one has {i}");
        }

        // Otherwise "0,5 1,5 2,5" would pass for six numbers.
        if (commas != 0 && commas != row.Length - 1)
            throw new LineException("put commas between all the numbers or none, and write decimals with a point");
        if (!IsEmpty(ref scanner))
            throw new LineException("a row needs 6 numbers, x y z nx ny nz, but this one has more");

        var sensor = new Sensor(new(row[0], row[1], row[2]), new(row[3], row[4], row[5]));
        LineScanner.CheckCoordinates(sensor.Position);
        return sensor.Normal.MaxNorm > 0 ? sensor : throw new LineException("the normal is zero, so it faces nowhere");
    }

    /// <summary>Whether nothing is left of the line but a spreadsheet's empty cells. If so, passes them.</summary>
    private static bool IsEmpty(ref LineScanner scanner)
    {
        var ahead = scanner;
        while (ahead.FindWord())
        {
            if (!SkipComma(ref ahead))
                return false;
        }
        scanner = ahead;
        return true;
    }

    /// <summary>Such a cell looks like a comment, and losing its row would shift every result after it.</summary>
    private static void RefuseSpreadsheetError(ReadOnlySpan<byte> comment)
    {
        foreach (string error in SpreadsheetErrors)
        {
            if (comment.Length >= error.Length && Ascii.Equals(comment[..error.Length], error))
                throw new LineException($"expected a number, but found the spreadsheet error '{error}'");
        }
    }

    private static bool IsHeader(LineScanner scanner)
    {
        foreach (string column in Columns)
        {
            if (!scanner.FindWord() || !Ascii.EqualsIgnoreCase(scanner.ReadWord().Trim((byte)'"'), column))
                return false;
            SkipComma(ref scanner);
        }
        return IsEmpty(ref scanner);
    }

    private static bool SkipComma(ref LineScanner scanner)
    {
        if (!scanner.FindWord() || scanner.Rest[0] != ',')
            return false;
        scanner.Advance(1);
        return true;
    }
}
