using System.Text;
using Renderer.Core.Files;
using Renderer.Core.Formats.Meshes;
using Renderer.Core.Formats.Text;

namespace Renderer.Core.Formats.Mtl;

/// <summary>Cuts an MTL file into definitions. Their statements are interpreted only if some face uses them.</summary>
internal static class MtlFile
{
    public static List<MtlDefinition> Read(TextFile file, Omissions omissions, CancellationToken cancellation)
    {
        List<MtlDefinition> definitions = [];
        var exporter = MtlExporter.Other;
        var blocks = new LineBlocks(file);
        byte[] buffer = [];
        for (int linesBefore = 0; !blocks.Ended;)
        {
            cancellation.ThrowIfCancellationRequested();
            var scanner = new LineScanner(blocks.Next(ref buffer));
            if (scanner.Rest.Contains((byte)0))
                throw new InputException(file.Name, "this is not a text file");
            if (linesBefore == 0)
                exporter = ExporterOf(scanner.Rest);
            for (; !scanner.Rest.IsEmpty; scanner.NextLine())
            {
                if (!scanner.FindWord())
                    continue;
                int line = linesBefore + scanner.Line + 1;
                var statement = new MtlStatement(NameText.Decode(scanner.ReadWord()), scanner.ReadName(), line);
                if (statement.Keyword.Equals("newmtl", StringComparison.OrdinalIgnoreCase))
                    definitions.Add(new(statement.Text, file.Name, line, exporter, omissions));
                else if (definitions.Count > 0)
                    definitions[^1].Add(statement);
                else
                    omissions.Add(Place(line), "statements before any 'newmtl' have no effect", statement.Keyword);
            }
            linesBefore += scanner.Line;
        }
        return definitions;

        string Place(int line) => InputException.Place(file.Name, line, 0);
    }

    /// <summary>Exporters name themselves in a comment at the top.</summary>
    private static MtlExporter ExporterOf(ReadOnlySpan<byte> text)
    {
        var comments = Encoding.Latin1.GetString(text[..Math.Min(text.Length, 1024)]).Split('\n', '\r')
            .Select(line => line.Trim()).Where(line => line.StartsWith('#')).Select(line => line[1..].TrimStart());
        foreach (string comment in comments)
        {
            if (comment.StartsWith("Blender", StringComparison.Ordinal) && comment.Contains("MTL"))
                return comment.Split(' ') is [_, "MTL", ..] ? MtlExporter.EarlyBlender : MtlExporter.Blender;
            if (comment.StartsWith("3ds", StringComparison.Ordinal) && comment.Contains("Wavefront"))
                return MtlExporter.Max;
        }
        return MtlExporter.Other;
    }
}
