using Renderer.Core.Formats;
using Renderer.Core.Scenes;
using Renderer.Shadows;
using static Renderer.Benchmarks.Measure;

namespace Renderer.Benchmarks;

/// <summary>Times the shading of a scene with one diffuse material, and with one glossy material.</summary>
internal static class GlossBenchmark
{
    public static void Run(string[] paths)
    {
        var glossy = Material.Default with { Specular = 1, Roughness = 0.4 };
        Header("Scene", "Diffuse", "Glossy", "Ratio");
        foreach (string path in paths.Length > 0 ? paths : ["scenes/still-life.yaml", "scenes/cornell-box.yaml"])
        {
            var scene = SceneFile.Load(path);
            SceneRenderer[] renderers = [Dressed(Material.Default), Dressed(glossy)];
            double[][] runs = Enumerable.Range(0, 3)
                .Select(_ => Array.ConvertAll(renderers, r => Time(() => r.Render()).Seconds))
                .ToArray();
            double plain = runs.Min(run => run[0]), shiny = runs.Min(run => run[1]);
            Row(Path.GetFileNameWithoutExtension(path), $"{plain:F2} s", $"{shiny:F2} s", $"{shiny / plain:F2}x");

            SceneRenderer Dressed(Material material) =>
                new(scene.With([.. scene.Objects.Select(item => item with { Material = material })]));
        }
    }
}
