using System.Text;
using Renderer.Core.Files;
using Renderer.Core.Formats.Models;
using Renderer.Core.Formats.Stl;
using Renderer.Core.Geometry;
using Renderer.Core.Imaging;
using Renderer.Core.Scenes;

namespace Renderer.Tests.Formats;

public class StlFileTests
{
    internal const string Text = "solid my part\n facet normal 0 0 1\n  outer loop\n   vertex 0 0 0\n   vertex 1 0 0\n"
        + "   vertex 0 1 0\n  endloop\n endfacet\nendsolid my part\n";

    private static readonly Vec3[] Corners = [new(0, 0, 0), new(1, 0, 0), new(0, 1, 0)];

    private readonly List<string> _warnings = [];

    /// <summary>A facet for each of the spare words, each a step higher than the last.</summary>
    internal static byte[] Binary(string title, params int[] spares) =>
    [
        .. Encoding.Latin1.GetBytes(title.PadRight(80)), .. BitConverter.GetBytes(spares.Length),
        .. spares.SelectMany((spare, z) => new[] { float.NaN, 0, 0, 0, 0, z, 1, 0, z, 0, 1, z }
            .SelectMany(BitConverter.GetBytes).Concat(BitConverter.GetBytes((ushort)spare))),
    ];

    [Theory]
    [InlineData("\n", "\r")]
    [InlineData("facet", "FACET")]
    [InlineData("normal 0 0 1", "normal -1.#IND00 nan 1.#QNAN")]
    [InlineData("normal 0 0 1\n", "")]
    [InlineData("0\n ", "0 ")]
    [InlineData("1 0 0", "+1.0E+000\t-0\n.0")]
    [InlineData("endsolid my part\n", "end solid\u001A")]
    public void Every_spelling_of_a_facet_gives_the_same_flat_triangle(string usual, string other)
    {
        foreach (var encoding in new[] { Encoding.UTF8, Encoding.Unicode, Encoding.BigEndianUnicode })
        {
            var item = Read([.. encoding.Preamble, .. encoding.GetBytes(Text.Replace(usual, other))]).Objects.Single();
            Assert.Equal(Corners, Meshes.Corners(item.Mesh));
            Assert.Equal(("my part", 0), (item.Name, item.Mesh.NormalTriangles.Length));
        }
        Assert.Empty(_warnings);
    }

    [Fact]
    public void Solids_are_objects_unless_materials_are_replaced()
    {
        byte[] bytes = Encoding.UTF8.GetBytes(Text + "solid none\nendsolid\n" + Text.Replace("my part", ""));

        Assert.Equal(["my part", "m"], Read(bytes).Objects.Select(item => item.Name));
        Assert.Equal(2, Read(bytes, withMaterials: false).Objects.Single().Mesh.Triangles.Length);
    }

    [Theory]
    [InlineData("solid part\nfacet normal", 0)]
    [InlineData("solid part", 2)]
    [InlineData("s\0o\0l\0i\0d\0", 0)]
    public void A_binary_file_may_begin_like_text(string title, int padding)
    {
        var item = Read([.. Binary(title, new int[5000]), .. new byte[padding]]).Objects.Single();

        Assert.Equal(
            Enumerable.Range(0, 5000).SelectMany(z => Corners.Select(p => p with { Z = z })),
            Meshes.Corners(item.Mesh));
        Assert.Equal(Material.Default, item.Material);
        Assert.Empty(_warnings);
    }

    [Theory]
    [InlineData(0, 2, "counts no facets")]
    [InlineData(1, 1, "what follows them is left out")]
    public void A_count_that_is_too_low_is_a_warning(byte count, int triangles, string warning)
    {
        byte[] bytes = Binary("", 0, 0);
        bytes[80] = count;

        Assert.Equal(triangles, Read(bytes).Objects[0].Mesh.Triangles.Length);
        Assert.Contains(warning, Assert.Single(_warnings));
    }

    [Theory]
    [InlineData("", 0xFC00, 0x801F)]
    [InlineData("COLOR=\0\0\u00FF\u00FF", 0x001F, 0x8000)]
    public void Facets_have_colours_in_either_convention(string title, int red, int blue)
    {
        var mesh = Read(Binary(title, red, blue)).Objects[0].Mesh;

        Assert.Equal([new(1, 0, 0), new Rgb(0, 0, 1)], mesh.Triangles.Select(t => mesh.Colors[t.B]));
        Assert.Equal(new(0, 0, 1), Read(Binary(title, blue, blue)).Objects[0].Material.Color);
    }

    [Theory]
    [InlineData("endsolid my part\n", "", 9, "cut short")]
    [InlineData("   vertex 0 1 0\n", "", 7, "this one has 2")]
    [InlineData("1 0 0", "1,5 0 0", 5, "with a point")]
    [InlineData("1 0 0", "1 0 0 0", 5, "but found '0'")]
    [InlineData("solid my part\n f", "<html>\n f", 1, "expected 'solid'")]
    [InlineData(Text, "solid\nendsolid", 0, "no facets")]
    public void A_fault_in_text_is_named_with_its_line(string usual, string other, int line, string cause)
    {
        var error = Assert.Throws<InputException>(() => Read(Encoding.UTF8.GetBytes(Text.Replace(usual, other))));

        Assert.Contains(cause, error.Cause);
        Assert.Equal(line, error.Line);
    }

    [Fact]
    public void A_binary_file_is_refused_if_it_is_cut_short_or_not_finite()
    {
        byte[] bytes = Binary("solid", 0, 0);
        Assert.Contains(
            "2 facets, but there is room for 1", Assert.Throws<InputException>(() => Read(bytes[..^1])).Cause);

        bytes.AsSpan(^6..^2).Fill(0xFF);
        Assert.StartsWith("in facet 2 of 2", Assert.Throws<InputException>(() => Read(bytes)).Cause);
    }

    private Model Read(byte[] bytes, bool withMaterials = true) =>
        StlFile.Read(new MemoryStream(bytes), "m.stl", new(_warnings, new(1, default)), withMaterials);
}
