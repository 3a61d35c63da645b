using System.Globalization;
using Renderer.Core.Files;
using Renderer.Core.Formats.Meshes;
using Renderer.Core.Formats.Models;
using Renderer.Core.Formats.Mtl;
using Renderer.Core.Scenes;

namespace Renderer.Core.Formats.Obj;

/// <summary>Applies an OBJ file's settings to its mesh: smoothing groups, names and materials.</summary>
internal static class ObjGroups
{
    /// <summary>Makes normals for the faces that have none and lie in a smoothing group.</summary>
    public static Mesh Smooth(Mesh mesh, List<ObjSetting> settings, string path, ICollection<string> warnings)
    {
        var omissions = new Omissions();
        SmoothNormals? normals = null;
        var switches = settings.FindAll(setting => setting.Keyword == "s");
        for (int i = 0; i < switches.Count; i++)
        {
            var run = switches[i].Triangle..(i + 1 < switches.Count ? switches[i + 1].Triangle : mesh.Triangles.Length);
            if (mesh.NormalTriangles.Length > 0 && !mesh.NormalTriangles.AsSpan(run).Contains(Mesh.Flat))
                continue;
            if (GroupOf(switches[i].Text) is not { } group)
            {
                omissions.Add(
                    InputException.Place(path, switches[i].Line, 0),
                    "a smoothing group that is not a number or 'off' is shaded flat", switches[i].Text);
            }
            else if (group != 0)
            {
                (normals ??= new(mesh)).Add(run, group);
            }
        }
        omissions.Report(warnings);
        return normals?.Build() ?? mesh;
    }

    /// <summary>One object for each name and material, in the order of their first faces.</summary>
    public static SceneObject[] Split(Mesh mesh, List<ObjSetting> settings, string path, ModelContext context)
    {
        var library = new MtlLibrary(path, context);
        var splitter = new MeshSplitter<Key>();
        Dictionary<string, int> firstUses = [];
        var key = new Key("", "", null);
        foreach (var (keyword, text, triangle, line) in settings)
        {
            splitter.Assign(key, triangle);
            switch (keyword)
            {
                case "o":
                    key = key with { Object = text, Group = "" };
                    break;
                case "g":
                    key = key with { Group = text is "default" or "(null)" ? "" : text };
                    break;
                case "usemtl":
                    key = key with { Material = text };
                    firstUses.TryAdd(text, line);
                    break;
                case "mtllib":
                    library.Include(text, line);
                    break;
            }
        }
        splitter.Assign(key, mesh.Triangles.Length);

        var uses = splitter.Keys.Select(part =>
            part.Material is { } name ? new MtlUse(name, firstUses[name], splitter.HasTexCoords(mesh, part)) : null);
        Material?[] materials = [];
        Mesh[] parts = [];
        // A picture is decoded by one thread, which leaves the others free for the mesh.
        context.Workers.For(2, job =>
        {
            if (job == 0)
                materials = library.Resolve([.. uses]);
            else
                parts = splitter.Split(mesh, context.Workers);
        });
        string stem = Path.GetFileNameWithoutExtension(path);
        return [.. splitter.Keys.Select((part, i) => new SceneObject(part.Name ?? stem, parts[i])
        {
            Material = materials[i] ?? VertexColors.MaterialUnder(parts[i]),
        })];
    }

    private static long? GroupOf(string text) => text.ToLowerInvariant() switch
    {
        "off" or "null" or "" => 0,
        "on" => 1,
        _ => long.TryParse(text, CultureInfo.InvariantCulture, out long group) ? group : null,
    };

    private sealed record Key(string Object, string Group, string? Material)
    {
        public string? Name =>
            Group.Length == 0 || Group == Object ? (Object.Length > 0 ? Object : null)
            : Object.Length == 0 ? Group
            : $"{Object}/{Group}";
    }
}
