using System.Text;

namespace Renderer.Tests.Formats;

/// <summary>Seeded damage to a file.</summary>
internal static class Mutations
{
    private static readonly string[] Insertions =
    [
        "\n", "\r", "\\", "\\\n", " ", "/", "-", "#", ",", ".", "e", "0", "9", "e308",
        "99999999999", "\0", "\uFEFF", "f", "v",
    ];

    /// <summary>One in ten is in UTF-16.</summary>
    public static IEnumerable<byte[]> Of(string text, int count) =>
        Of(i => (i % 10 == 0 ? Encoding.Unicode : Encoding.UTF8).GetBytes(text), count);

    public static IEnumerable<byte[]> Of(Func<int, byte[]> original, int count)
    {
        var random = new Random(1);
        for (int i = 0; i < count; i++)
        {
            byte[] bytes = original(i);
            for (int edits = random.Next(1, 4); edits > 0; edits--)
            {
                int at = random.Next(bytes.Length + 1), end = Math.Min(bytes.Length, at + random.Next(1, 6));
                byte[] insertion = Encoding.UTF8.GetBytes(Insertions[random.Next(Insertions.Length)]);
                bytes = random.Next(10) switch
                {
                    0 => bytes[..at],
                    1 => [.. bytes[..at], (byte)random.Next(256), .. bytes[at..]],
                    2 => [.. bytes[..at], .. bytes[end..]],
                    3 => [.. bytes[..end], .. bytes[at..]],
                    4 or 5 when at < bytes.Length => [.. bytes[..at], (byte)random.Next(256), .. bytes[(at + 1)..]],
                    _ => [.. bytes[..at], .. insertion, .. bytes[at..]],
                };
            }
            yield return bytes;
        }
    }
}
