using System.Text;
using Renderer.Core.Files;
using Renderer.Core.Formats;
using Renderer.Core.Formats.Obj;
using Renderer.Core.Scenes;

namespace Renderer.Tests.Formats;

/// <summary>Whatever is done to a file, the outcome is a sound result or an <see cref="InputException"/>.</summary>
public class TextMutationTests
{
    private const string Model =
        "# sample\r\nmtllib a.mtl\ng a \\\n b\nv 0 0 0\nv 2 1 -.5 1\nv 4e0 0 0\nv 2 3 0\nvt 0 1\n"
        + "vn 0 0 1\nf 1/1/1 2/1/1 3/1/1 4/1/1\nv 1 1 1\nf -1//1 -2//1 \\\r\n -3//1\nl 1 2\nf 1 2 3 4 5\n";

    private static readonly string[] Insertions =
    [
        "\n", "\r", "\\", "\\\n", " ", "/", "-", "#", ",", ".", "e", "0", "9", "e308",
        "99999999999", "\0", "\uFEFF", "f", "v",
    ];

    [Fact]
    public void A_damaged_model_is_sound_or_refused_and_alike_in_blocks_of_any_size()
    {
        int refused = 0;
        foreach (byte[] bytes in Mutations(Model, 3000))
        {
            var whole = ReadModel(bytes, 4096);
            Assert.Equal(whole, ReadModel(bytes, 9));
            refused += whole.Refused ? 1 : 0;
        }
        Assert.InRange(refused, 300, 2700);
    }

    [Fact]
    public void Damaged_rows_are_sound_or_refused()
    {
        int refused = 0;
        foreach (byte[] bytes in Mutations("x y z nx ny nz\n1 2.5 -3 0 1 0 # a\r\n\n1e1,2,3,0,0,-1\n", 2000))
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

    private static (bool Refused, string Outcome) ReadModel(byte[] bytes, int blockBytes)
    {
        using var file = new TextFile(new MemoryStream(bytes), "m.obj", 4096);
        List<string> warnings = [];
        Mesh mesh;
        try
        {
            mesh = ObjFile.Read(file, warnings, blockBytes, new(1, default));
        }
        catch (InputException error)
        {
            return (true, error.Message);
        }

        Assert.All(mesh.Positions, p => Assert.True(p.IsFinite && p.MaxNorm <= Limits.Coordinate));
        Assert.Contains(mesh.NormalTriangles.Length, new[] { 0, mesh.Triangles.Length });
        var corners = mesh.Triangles.Select(t => (mesh.Positions[t.A], mesh.Positions[t.B], mesh.Positions[t.C]));
        var normals = mesh.NormalTriangles
            .Select(t => t == Mesh.Flat ? default : (mesh.Normals[t.A], mesh.Normals[t.B], mesh.Normals[t.C]));
        return (false, string.Join('\n', corners.Concat(normals)) + string.Join('\n', warnings));
    }

    private static IEnumerable<byte[]> Mutations(string text, int count)
    {
        var random = new Random(1);
        for (int i = 0; i < count; i++)
        {
            byte[] bytes = (i % 10 == 0 ? Encoding.Unicode : Encoding.UTF8).GetBytes(text);
            for (int edits = random.Next(1, 4); edits > 0; edits--)
            {
                int at = random.Next(bytes.Length + 1), end = Math.Min(bytes.Length, at + random.Next(1, 6));
                byte[] insertion = Encoding.UTF8.GetBytes(Insertions[random.Next(Insertions.Length)]);
                bytes = random.Next(8) switch
                {
                    0 => bytes[..at],
                    1 => [.. bytes[..at], (byte)random.Next(256), .. bytes[at..]],
                    2 => [.. bytes[..at], .. bytes[end..]],
                    3 => [.. bytes[..end], .. bytes[at..]],
                    _ => [.. bytes[..at], .. insertion, .. bytes[at..]],
                };
            }
            yield return bytes;
        }
    }
}
