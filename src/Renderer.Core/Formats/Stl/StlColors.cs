using Renderer.Core.Execution;
using Renderer.Core.Formats.Meshes;
using Renderer.Core.Imaging;
using Renderer.Core.Scenes;

namespace Renderer.Core.Formats.Stl;

/// <summary>
/// The two ways to put a colour of 15 bits in a facet's spare bytes. VisCAM sets the top bit and has blue lowest.
/// Magics clears it and has red lowest, and gives the colour of the other facets after "COLOR=" in the title.
/// </summary>
internal static class StlColors
{
    private const int TopBit = 0x8000;

    public static SceneObject Apply(SceneObject plain, ReadOnlySpan<byte> title, ushort[] spares, Workers workers)
    {
        int mark = title[..^3].IndexOf("COLOR="u8);
        bool isMagics = mark >= 0;
        if (!isMagics && !spares.AsSpan().ContainsAnyInRange<ushort>(TopBit, ushort.MaxValue))
            return plain;
        var usual = isMagics
            ? new Rgb(title[mark + 6], title[mark + 7], title[mark + 8]) * (31.0 / 255)
            : Rgb.Grey(31 * Srgb.FromLinear(Material.Default.Color.R));

        // Exporters that copy the title of Magics leave every facet zero, and do not mean black.
        bool isUniform = !spares.AsSpan().ContainsAnyExcept(spares[0]);
        Rgb[] colors = isUniform ? [spares[0] == 0 ? usual : Color(spares[0])] : Array.ConvertAll(spares, Color);
        VertexColors.Decode(colors, white: 31, workers);
        return isUniform
            ? plain with { Material = new(colors[0]) }
            : plain with { Mesh = VertexColors.Paint(plain.Mesh, colors), Material = new(Rgb.Grey(1)) };

        Rgb Color(ushort bits) =>
            bits >= TopBit == isMagics ? usual
            : isMagics ? new(bits & 31, bits >> 5 & 31, bits >> 10 & 31)
            : new(bits >> 10 & 31, bits >> 5 & 31, bits & 31);
    }
}
