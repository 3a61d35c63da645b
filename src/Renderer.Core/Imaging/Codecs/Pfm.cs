using System.Runtime.InteropServices;
using System.Text;

namespace Renderer.Core.Imaging.Codecs;

/// <summary>The portable float map: a text header, then raw floats with the bottom row first.</summary>
internal static class Pfm
{
    public static void Write(Image image, Stream stream)
    {
        string byteOrder = BitConverter.IsLittleEndian ? "-1.0" : "1.0";
        var output = new BufferedStream(stream, 1 << 16);
        output.Write(Encoding.ASCII.GetBytes($"PF\n{image.Width} {image.Height}\n{byteOrder}\n"));

        var opaque = new float[3 * image.Width];
        for (int y = image.Height - 1; y >= 0; y--)
        {
            var row = image.Row(y);
            if (image.Channels == 4)
            {
                for (int x = 0; x < image.Width; x++)
                    row.Slice(4 * x, 3).CopyTo(opaque.AsSpan(3 * x));
                row = opaque;
            }

            output.Write(MemoryMarshal.AsBytes(row));
        }

        output.Flush();
    }
}
