using Renderer.Core.Geometry;
using Renderer.Core.Imaging.Textures;
using Renderer.Core.Scenes;

namespace Renderer.Core.Formats.Mtl;

/// <summary>A texture statement: the name of a picture, with options before or after it.</summary>
internal sealed record MtlTexture(MtlStatement Statement)
{
    /// <summary>As written, or the path of the picture once that has been found.</summary>
    public string File { get; init; } = "";

    public Vec2 Scale { get; init; } = new(1, 1);

    public Vec2 Offset { get; init; }

    public bool Clamps { get; init; }

    public double BumpScale { get; init; } = 1;

    public int? Channel { get; init; }

    /// <summary>Whether the picture is sRGB, where an option says.</summary>
    public bool? IsColor { get; init; }

    /// <summary>The options that would change the picture, but are not applied.</summary>
    public IReadOnlyList<string> Unapplied { get; init; } = [];

    public static MtlTexture Parse(MtlStatement statement)
    {
        var (texture, words, text) = (new MtlTexture(statement), statement.Words, statement.Text);
        // The name keeps its own blanks, so the words are followed through the text.
        int nameStart = -1, nameEnd = -1;
        for (int i = 0, position = 0; i < words.Length;)
        {
            string option = words[i].ToLowerInvariant();
            int count = ArgumentCount(option, words.AsSpan(i + 1), nameStart < 0);
            if (count < 0)
            {
                position = text.IndexOf(words[i], position, StringComparison.Ordinal);
                nameStart = nameStart < 0 ? position : nameStart;
                nameEnd = position += words[i++].Length;
                continue;
            }
            texture = texture.With(option, words[(i + 1)..(i + 1 + count)]);
            for (int end = i + count; i <= end; i++)
                position = text.IndexOf(words[i], position, StringComparison.Ordinal) + words[i].Length;
        }
        return texture with { File = nameStart < 0 ? "" : text[nameStart..nameEnd].Trim('"') };
    }

    public TextureMap Lay(Bitmap bitmap, int usualChannel = 0) => new(bitmap)
    {
        U = new(Scale.X, 0),
        V = new(0, Scale.Y),
        Origin = Offset,
        WrapU = Clamps ? Wrap.Clamp : Wrap.Repeat,
        WrapV = Clamps ? Wrap.Clamp : Wrap.Repeat,
        Channel = Channel ?? usualChannel,
    };

    /// <summary>-1 for a word that is no option. The last word is left for a name that is still to come.</summary>
    private static int ArgumentCount(string option, ReadOnlySpan<string> rest, bool needsName)
    {
        int available = Math.Max(0, rest.Length - (needsName ? 1 : 0)), numbers = 0;
        while (numbers < Math.Min(3, available) && MtlStatement.Number(rest[numbers]) is not null)
            numbers++;
        return option switch
        {
            "-s" or "-o" or "-t" when numbers > 0 => numbers,
            "-mm" when numbers > 0 => Math.Min(2, numbers),
            "-bm" or "-boost" or "-texres" when numbers > 0 => 1,
            "-clamp" or "-blendu" or "-blendv" or "-cc" when available > 0 => 1,
            "-imfchan" or "-type" or "-colorspace" when available > 0 => 1,
            _ => -1,
        };
    }

    private MtlTexture With(string option, string[] arguments)
    {
        return (option, arguments[0].ToLowerInvariant()) switch
        {
            ("-s", _) => this with { Scale = new(Number(0, 1), Number(1, 1)) },
            ("-o", _) => this with { Offset = new(Number(0, 0), Number(1, 0)) },
            ("-bm", _) => this with { BumpScale = Number(0, 1) },
            ("-clamp", var state and ("on" or "off")) => this with { Clamps = state == "on" },
            ("-imfchan", [var name and ('r' or 'g' or 'b' or 'm')]) => this with { Channel = "rgbm".IndexOf(name) },
            ("-colorspace", var space and ("srgb" or "linear")) => this with { IsColor = space == "srgb" },
            ("-imfchan", "l") or ("-blendu" or "-blendv" or "-boost" or "-texres" or "-cc", _) => this,
            ("-mm", _) when Number(0, 0) == 0 && Number(1, 1) == 1 => this,
            ("-t", _) when Number(0, 0) == 0 && Number(1, 0) == 0 => this,
            _ when Unapplied.Contains(option) => this,
            _ => this with { Unapplied = [.. Unapplied, option] },
        };

        double Number(int index, double usual) =>
            index < arguments.Length ? MtlStatement.Number(arguments[index]) ?? usual : usual;
    }
}
