using System.Text;
using Renderer.Core.Files;

namespace Renderer.Tests.Files;

public sealed class TextFileTests : IDisposable
{
    private readonly TemporaryFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Theory]
    [InlineData("utf-8")]
    [InlineData("utf-16")]
    [InlineData("utf-16BE")]
    [InlineData("utf-32")]
    [InlineData("utf-32BE")]
    public void Encodings_marks_and_line_breaks_do_not_change_the_text(string name)
    {
        // An odd period makes characters of every length straddle the ends of buffers.
        string text = string.Concat(Enumerable.Repeat("ab é日🌘\n", 9000).Select((line, i) => line[(i % 2)..]));
        var encoding = Encoding.GetEncoding(name);
        foreach (string mark in new[] { "", "\uFEFF" })
        {
            foreach (string lineBreak in new[] { "\n", "\r\n", "\r" })
                Assert.Equal(text, Read(encoding.GetBytes(mark + text.Replace("\n", lineBreak))));
        }
    }

    [Theory]
    [InlineData("")]
    [InlineData("a")]
    [InlineData("abcd")]
    public void Files_as_short_as_a_mark_are_read(string text) =>
        Assert.Equal(text, Read(Encoding.UTF8.GetBytes(text)));

    [Theory]
    [InlineData("file: café.obj")]
    [InlineData("file: 'a # café.obj'")]
    [InlineData("file: a#café.obj")]
    public void Invalid_utf8_is_refused_with_its_line(string line) =>
        Assert.Equal(3, Assert.Throws<InputException>(() => Read(Encoding.Latin1.GetBytes($"# é\r\n\r{line}\n"))).Line);

    [Fact]
    public void Invalid_utf8_in_a_comment_is_let_be() =>
        Assert.Equal("a: 'b' # caf\uFFFD", Read(Encoding.Latin1.GetBytes("a: 'b' # café")));

    [Fact]
    public void A_binary_file_is_named_as_such() =>
        Assert.Contains("not a text file", Assert.Throws<InputException>(() => Read([1, 2, 3, 0, 5])).Cause);

    [Fact]
    public void The_size_limit_is_exact()
    {
        string path = _folder.Write("ten.txt", "0123456789");

        Assert.Equal("0123456789", TextFile.ReadAllText(path, 10));
        Assert.Contains("limit of 9 bytes", Assert.Throws<InputException>(() => TextFile.ReadAllText(path, 9)).Cause);
    }

    [Fact]
    public void A_stream_that_trickles_is_read_whole_and_held_to_the_limit()
    {
        byte[] bytes = Encoding.Unicode.GetBytes("\uFEFFv 1 2 3"), buffer = new byte[100];
        using var file = new TextFile(new Trickle(bytes), "pipe", bytes.Length);
        using var tooLong = new TextFile(new Trickle(bytes), "pipe", bytes.Length - 1);

        Assert.Equal("v 1 2 3", Encoding.UTF8.GetString(buffer, 0, file.Read(buffer)));
        Assert.Throws<InputException>(() => tooLong.Read(buffer));
    }

    [Theory]
    [InlineData("absent.txt", "no such file")]
    [InlineData("absent/absent.txt", "no such file")]
    [InlineData(".", "this is a folder, not a file")]
    public void What_cannot_be_opened_is_explained(string name, string cause) =>
        Assert.Equal(cause, Assert.Throws<InputException>(() => TextFile.ReadAllText(_folder.PathOf(name), 1)).Cause);

    private string Read(byte[] bytes) => TextFile.ReadAllText(_folder.Write("text.txt", bytes), 1 << 20);

    private sealed class Trickle(byte[] bytes) : MemoryStream(bytes)
    {
        public override bool CanSeek => false;

        public override int Read(Span<byte> buffer) => base.Read(buffer[..1]);
    }
}
