using Renderer.Cli.Shell;
using Renderer.Core.Files;
using Renderer.Core.Scenes;
using Renderer.Shadows.Partitioning;
using Renderer.Shadows.Visibility;

namespace Renderer.Cli.Commands;

/// <summary>
/// A scene as the from-region commands take it: regions by name, and polygons with their objects' names.
/// </summary>
internal sealed class SceneRegions
{
    private readonly Lazy<TriangleSoup> _soup;
    private readonly Lazy<ScenePolygon[]> _polygons;
    private readonly Lazy<RegionVisibility> _visibility;
    private readonly string _path;

    /// <summary>The geometry is built on first use, so that a misspelt name is reported at once.</summary>
    public SceneRegions(string path, int? frame, CommandContext context)
    {
        (_path, Scene) = (path, context.LoadScene(path, frame));
        _soup = new(() => new(Scene));
        // The panels of visible lights come after the objects, and are not objects.
        _polygons = new(() => Array.FindAll(ScenePolygon.Of(Soup), p => Soup.Parts[p.Triangle] < Scene.Objects.Count));
        _visibility = new(() => new(Soup, Polygons, context.Workers));
    }

    public Scene Scene { get; }

    public TriangleSoup Soup => _soup.Value;

    public ScenePolygon[] Polygons => _polygons.Value;

    public RegionVisibility Visibility => _visibility.Value;

    private string AddCell =>
        Remedy.InScene(_path, "add one, such as cells: [{name: room, min: [0, 0, 0], max: [2, 2, 2]}]");

    public string ObjectOf(int polygon) => Scene.Objects[Soup.Parts[Polygons[polygon].Triangle]].Name;

    public InputException Mistake(string cause) => new(_path, cause);

    /// <summary>Every cell, in the scene's order.</summary>
    public (string Name, ViewRegion Region)[] Cells()
    {
        if (Scene.Cells.Count == 0)
            throw Mistake($"the scene has no cells; name a light with --from, or {AddCell}");
        if (Scene.Cells.CountBy(cell => cell.Name).FirstOrDefault(name => name.Value > 1) is ({ } name, var count))
            throw Ambiguous(name, count, "cells");
        return [.. Scene.Cells.Select(cell => (cell.Name, ViewRegion.Of(cell, Soup)))];
    }

    /// <summary>Looks among the cells, then the lights, then the objects if they are allowed.</summary>
    public ViewRegion Find(string name, bool allowsObjects)
    {
        if (Only(Scene.Cells.Where(cell => cell.Name == name), "cells") is { } cell)
            return ViewRegion.Of(cell, Soup);
        if (Only(Scene.Lights.Where(light => light.Name == name), "lights") is { } light)
        {
            return light is SunLight or SphereLight
                ? throw new InputException(_path, $"{Wording.Quote(name)} is a {(light is SunLight ? "sun" : "sphere")}"
                    + ", and this command takes only flat lights and points; use a cell in its place")
                : ViewRegion.Of(light, Soup);
        }
        bool isObject = Scene.Objects.Any(item => item.Name == name);
        if (isObject && allowsObjects)
            return ViewRegion.BothSidesOf(Polygons.Where((_, i) => ObjectOf(i) == name).Select(p => p.Shape));

        string[] names =
        [
            .. Scene.Cells.Select(cell => cell.Name)
                .Concat(Scene.Lights.Select(light => light.Name))
                .Concat(allowsObjects ? Scene.Objects.Select(item => item.Name) : [])
                .Distinct(),
        ];
        string cause = isObject
            ? $"{Wording.Quote(name)} is an object, and this command sees from a cell or a light"
            : $"no {(allowsObjects ? "cell, light or object" : "cell or light")} is named {Wording.Quote(name)}";
        throw new InputException(_path, $"{cause}; {(names.Length > 0 ? Wording.Suggest(name, names) : AddCell)}");

        T? Only<T>(IEnumerable<T> matches, string kind)
            where T : class => matches.Count() is > 1 and var count
            ? throw Ambiguous(name, count, kind)
            : matches.SingleOrDefault();
    }

    private InputException Ambiguous(string name, int count, string kind) =>
        Mistake($"{count} {kind} are named {Wording.Quote(name)}; rename all but one");
}
