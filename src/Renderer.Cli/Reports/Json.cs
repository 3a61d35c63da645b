using System.Buffers;
using System.Text;
using System.Text.Json;

namespace Renderer.Cli.Reports;

/// <summary>The one layout of all the JSON that is printed or saved.</summary>
internal static class Json
{
    public static string Object(Action<Utf8JsonWriter> writeMembers)
    {
        var bytes = new ArrayBufferWriter<byte>();
        using (var json = new Utf8JsonWriter(bytes, new() { Indented = true, NewLine = "\n" }))
        {
            json.WriteStartObject();
            writeMembers(json);
            json.WriteEndObject();
        }
        return Encoding.UTF8.GetString(bytes.WrittenSpan) + "\n";
    }
}
