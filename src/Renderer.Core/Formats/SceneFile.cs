using Renderer.Core.Execution;
using Renderer.Core.Files;
using Renderer.Core.Formats.Models;
using Renderer.Core.Formats.SceneFiles;
using Renderer.Core.Formats.Yaml;
using Renderer.Core.Scenes;

namespace Renderer.Core.Formats;

/// <summary>Reads scene files, which docs/scenes.md describes.</summary>
public static class SceneFile
{
    private const int Version = 1;

    /// <summary>Loads a YAML scene and its models, or an OBJ model as a scene without camera or lights.</summary>
    /// <param name="path">The file to read.</param>
    /// <param name="cancellation">Stops the loading.</param>
    /// <exception cref="InputException">A file is missing, malformed or over a limit.</exception>
    public static Scene Load(string path, CancellationToken cancellation = default) =>
        Load(path, new Workers(0, cancellation));

    internal static Scene Load(string path, Workers workers)
    {
        ArgumentNullException.ThrowIfNull(path);
        List<string> warnings = [];
        var context = new ModelContext(warnings, workers);
        var (models, cancellation) = (new ModelCache(path, warnings, workers), workers.Cancellation);
        if (ModelCache.IsModel(path))
        {
            return new()
            {
                Objects = [new(Path.GetFileNameWithoutExtension(path), models.Read(path))],
                Sources = [Path.GetFullPath(path)],
                Warnings = warnings,
            };
        }

        var root = YamlReader.Load(path, "the scene", cancellation).Mapping();
        CheckVersionAndKeys(root);
        var image = root.Optional("image")?.Mapping().Allow(OptionsSection.ImageKeys);
        var background = image?.Optional("background");
        bool isTransparent = "transparent".Equals(background?.Node.Text, StringComparison.OrdinalIgnoreCase);
        var materials = new MaterialsSection(root.Optional("materials"), path, context);
        var timeline = new Timeline(root.Optional("animation"), cancellation);
        IReadOnlyList<SceneObject> objects;
        return new()
        {
            Camera = root.Optional("camera") is { } camera ? CameraSection.Read(camera, timeline) : null,
            Options = OptionsSection.Read(image, root.Optional("render")?.Mapping()),
            Background = isTransparent ? default : background?.Color(Limits.Radiance) ?? default,
            IsTransparent = isTransparent,
            Ambient = root.Optional("ambient")?.Color(Limits.Radiance) ?? default,
            Lights = root.Optional("lights") is { } lights
                ? LightsSection.Read(lights, timeline, warnings, cancellation)
                : [],
            Objects = objects =
                ObjectsSection.Read(root["objects"], materials, models, timeline, warnings, cancellation),
            Animation = timeline.Animation,
            Extent = timeline.ExtentOf(objects),
            LightExtent = timeline.LightExtent,
            Cells = root.Optional("cells") is { } cells ? CellsSection.Read(cells, warnings, cancellation) : [],
            Sources = [Path.GetFullPath(path), .. models.Sources, .. context.Sources],
            Warnings = warnings,
        };
    }

    private static void CheckVersionAndKeys(YamlMapping root)
    {
        // The version comes first, as it explains the unknown keys of a newer file.
        var version = root.Optional("version");
        if (version is { } given && given.Integer(int.MinValue, int.MaxValue) != Version)
            throw given.Mismatch($"{Version}", "this release of Penumbra reads no other");
        root.Allow(
            "version", "camera", "image", "render", "ambient", "materials", "lights", "objects", "cells", "animation");
        if (version is null)
            throw root.Error($"needs 'version: {Version}'");
    }
}
