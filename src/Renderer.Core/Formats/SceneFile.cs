using Renderer.Core.Execution;
using Renderer.Core.Files;
using Renderer.Core.Formats.ModelFiles;
using Renderer.Core.Formats.Models;
using Renderer.Core.Formats.SceneFiles;
using Renderer.Core.Formats.Studios;
using Renderer.Core.Formats.Yaml;
using Renderer.Core.Geometry;
using Renderer.Core.Scenes;

namespace Renderer.Core.Formats;

/// <summary>Reads scene files, which docs/scenes.md describes.</summary>
public static class SceneFile
{
    private const int Version = 1;

    /// <summary>
    /// Loads a YAML scene and its models, or a bare model. What it lacks of a camera and lights comes from the studio.
    /// </summary>
    /// <param name="path">The file to read.</param>
    /// <param name="cancellation">Stops the loading.</param>
    /// <exception cref="InputException">A file is missing, malformed or over a limit.</exception>
    public static Scene Load(string path, CancellationToken cancellation = default)
    {
        var workers = new Workers(0, cancellation);
        return new Studio(Read(path, workers), workers: workers).Furnish();
    }

    /// <summary>What the files hold, and no more. <paramref name="up"/> is for a bare model.</summary>
    internal static Scene Read(string path, Workers workers, UpAxis? up = null)
    {
        ArgumentNullException.ThrowIfNull(path);
        var context = new ModelContext([], workers);
        if (ModelFile.IsModel(path))
            return ReadModel(path, context, up ?? UpAxis.Y);
        return up is null ? ReadScene(path, context) : throw new InputException(
            path, "only a bare model has an axis that is up; in a scene, give a Z-up mesh 'rotate: [-90, 0, 0]'");
    }

    private static Scene ReadModel(string path, ModelContext context, UpAxis up)
    {
        var model = ModelFile.Read(path, context, withMaterials: true);
        if (model.Objects.Sum(part => (long)part.Mesh.Triangles.Length) is > Limits.Triangles and var triangles)
            throw new InputException(path, $"it places {triangles} triangles, over the limit of {Limits.Triangles}");

        var upright = Transform.Compose(new(1, 1, 1), up.Rotation(), default);
        var placed = new Placement(model, _ => upright, path);
        var timeline = new Timeline(null, context.Workers.Cancellation);
        var clock = timeline.Animation;
        if (model is { Camera: not null, At: not null })
            timeline.Camera = frame => placed.CameraAt(frame, clock)!;
        var stage = new Scene
        {
            Camera = placed.CameraAt(1, clock),
            Unset = Unset.Background | Unset.ToneMap | Unset.Exposure | (HasLights(placed) ? 0 : Unset.Lighting),
        };
        return Cast.Enter(stage, [placed], timeline, context);
    }

    private static Scene ReadScene(string path, ModelContext context)
    {
        var (warnings, cancellation) = (context.Warnings, context.Workers.Cancellation);
        var root = YamlReader.Load(path, "the scene", cancellation).Mapping();
        root.AllowInVersion(
            Version, "camera", "image", "render", "ambient", "materials", "lights", "objects", "cells", "animation");
        var image = root.Optional("image")?.Mapping().Allow(OptionsSection.ImageKeys);
        var background = image?.Optional("background");
        bool isTransparent = "transparent".Equals(background?.Node.Text, StringComparison.OrdinalIgnoreCase);
        var materials = new MaterialsSection(root.Optional("materials"), path, context);
        var timeline = new Timeline(root.Optional("animation"), cancellation);
        var stage = new Scene
        {
            Camera = root.Optional("camera") is { } camera ? CameraSection.Read(camera, timeline) : null,
            Options = OptionsSection.Read(image, root.Optional("render")?.Mapping()),
            Background = isTransparent ? default : background?.Color(Limits.Radiance) ?? default,
            IsTransparent = isTransparent,
            Ambient = root.Optional("ambient")?.Color(Limits.Radiance) ?? default,
            Lights = root.Optional("lights") is { } lights
                ? LightsSection.Read(lights, timeline, warnings, cancellation)
                : [],
            Cells = root.Optional("cells") is { } cells ? CellsSection.Read(cells, warnings, cancellation) : [],
            Sources = [Path.GetFullPath(path)],
        };

        var objects =
            ObjectsSection.Read(root["objects"], materials, new(path, context), timeline, warnings, cancellation);
        bool isLit = (root.Optional("lights") ?? root.Optional("ambient")) is not null || objects.Exists(HasLights);
        var unset = (isLit ? 0 : Unset.Lighting)
            | (background is null ? Unset.Background : 0)
            | (image?.Optional("tonemap") is null ? Unset.ToneMap : 0);
        return Cast.Enter(new(stage) { Unset = unset }, objects, timeline, context);
    }

    /// <summary>Whether it was meant to light the scene, which a model's bulbs and glowing faces need not be.</summary>
    private static bool HasLights(Placement placed) =>
        placed.Model.Lights.Any(light => light is SunLight { Irradiance.Mean: > 0 })
        || placed.Material?.Emission.Mean > 0;
}
