using System.Globalization;
using System.Text;
using Renderer.Core.Formats.Obj;
using Renderer.Core.Geometry;
using Renderer.Core.Scenes;

namespace Renderer.Tests.Volumes;

/// <summary>An exported volume, read back from its text with none of the product's code.</summary>
internal sealed class WrittenObj
{
    private readonly List<Vec3> _vertices = [];
    private readonly List<int[]> _faces = [];

    public WrittenObj(string text)
    {
        foreach (string line in text.Split('\n', StringSplitOptions.RemoveEmptyEntries))
        {
            string[] words = line.Split(' ');
            double Number(int word) => double.Parse(words[word], CultureInfo.InvariantCulture);
            if (words[0] == "v")
                _vertices.Add(new(Number(1), Number(2), Number(3)));
            else if (words[0] == "f")
                _faces.Add([(int)Number(1) - 1, (int)Number(2) - 1, (int)Number(3) - 1]);
        }
        Faces = [.. _faces.Select(face => face.Select(index => _vertices[index]).ToArray())];
    }

    public Vec3[][] Faces { get; }

    /// <summary>Whether every edge is used as often in one direction as in the other.</summary>
    public bool IsClosed
    {
        get
        {
            var edges = _faces.SelectMany(face => face.Select((from, i) => (From: from, To: face[(i + 1) % 3])));
            return edges.Order().SequenceEqual(edges.Select(edge => (edge.To, edge.From)).Order());
        }
    }

    public static WrittenObj Of(Mesh mesh)
    {
        using var stream = new MemoryStream();
        ObjWriter.Write(stream, "volume", mesh, default);
        return new(Encoding.UTF8.GetString(stream.ToArray()));
    }

    /// <summary>The sum of the faces' solid angles, over that of the sphere: 1 inside and 0 outside.</summary>
    public double WindingNumber(Vec3 point)
    {
        double sum = 0;
        foreach (var face in Faces)
        {
            Vec3 a = (face[0] - point).Normalized(), b = (face[1] - point).Normalized();
            var c = (face[2] - point).Normalized();
            sum += Math.Atan2(a.Dot(b.Cross(c)), 1 + a.Dot(b) + b.Dot(c) + c.Dot(a));
        }
        return sum / (2 * Math.PI);
    }
}
