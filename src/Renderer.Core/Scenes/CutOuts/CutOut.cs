using System.Collections.Concurrent;
using System.Runtime.CompilerServices;
using Renderer.Core.Execution;
using Renderer.Core.Files;
using Renderer.Core.Imaging.Textures;

namespace Renderer.Core.Scenes.CutOuts;

/// <summary>
/// Turns alpha masks into geometry. The work is kept for as long as the meshes and pictures are, so instances and the
/// frames of an animation get the very same cut mesh.
/// </summary>
internal static class CutOut
{
    private static readonly ConditionalWeakTable<Texture, ConcurrentDictionary<Mask, Stencil>> Stencils = [];
    private static readonly ConditionalWeakTable<Mesh, ConcurrentDictionary<Mask, CutPlan?>> Plans = [];
    private static readonly ConditionalWeakTable<Mesh, ConcurrentDictionary<Mask, Mesh>> Meshes = [];

    /// <summary>The object with only the solid part of its mesh, and no mask left to apply.</summary>
    /// <exception cref="BudgetExceededException">That takes more triangles than a scene may have.</exception>
    public static SceneObject Apply(SceneObject item, Workers? workers = null)
    {
        if (item.Material.AlphaMap is not { Texture: Bitmap } map || item.Mesh.TexCoordTriangles.Length == 0)
            return item;
        var (mask, rest) = (new Mask(map, item.Material.AlphaCutoff), item.Mesh.Rest ?? item.Mesh);
        workers ??= Workers.All;
        var mesh = Plans.GetOrCreateValue(rest).GetOrAdd(mask, _ => Plan(item.Name, rest, mask, workers)) is { } plan
            ? Meshes.GetOrCreateValue(item.Mesh).GetOrAdd(mask, _ => plan.Apply(item.Mesh))
            : item.Mesh;
        return item with { Mesh = mesh, Material = item.Material with { AlphaMap = null } };
    }

    /// <inheritdoc cref="Apply(SceneObject, Workers?)"/>
    public static IReadOnlyList<SceneObject> Apply(IReadOnlyList<SceneObject> items, Workers? workers = null)
    {
        if (items.All(item => item.Material.AlphaMap is null))
            return items;
        long triangles = 0;
        return [.. items.Select(item => Apply(item, workers)).Select(item =>
            (triangles += item.Mesh.Triangles.Length) <= Limits.Triangles ? item : throw TooMany(item.Name))];
    }

    /// <summary>Names the first object of each mask that is solid nowhere, as a blank or a misread one is.</summary>
    public static void WarnOfClearMasks(IEnumerable<Actor> actors, ICollection<string> warnings)
    {
        HashSet<(Bitmap, int, double)> seen = [];
        foreach (var actor in actors)
        {
            if (actor.First.Material is { AlphaMap: { Texture: Bitmap bitmap } map, AlphaCutoff: var cutoff }
                && actor.First.Mesh.TexCoordTriangles.Length > 0
                && seen.Add((bitmap, map.Channel, cutoff)) && !Reaches(bitmap, map.Channel, cutoff))
            {
                warnings.Add($"{actor.Place}: the alpha mask of {Wording.Quote(actor.First.Name)} is under its cutoff "
                    + "all over, so every face that it covers is cut away");
            }
        }
    }

    private static bool Reaches(Bitmap bitmap, int channel, double cutoff)
    {
        for (int y = 0; y < bitmap.Height; y++)
        {
            for (int x = 0; x < bitmap.Width; x++)
            {
                if (bitmap.Texel(x, y, default, default)[channel] >= cutoff)
                    return true;
            }
        }
        return false;
    }

    /// <summary>Null if nothing is cut away.</summary>
    private static CutPlan? Plan(string name, Mesh mesh, Mask mask, Workers workers)
    {
        // How a picture is laid on a mesh does not change its outline.
        var plain = mask with { Map = mask.Map with { U = default, V = default, Origin = default } };
        var stencil = Stencils.GetOrCreateValue(mask.Map.Texture)
            .GetOrAdd(plain, _ => new(name, (Bitmap)mask.Map.Texture, mask.Map, mask.Cutoff, workers));
        var patterns = new PatternCutter(mesh, mask.Map, stencil, workers).Cut() ?? throw TooMany(name);
        return Array.TrueForAll(patterns, pattern => pattern == Pattern.Whole) ? null : new(mesh, patterns);
    }

    private static BudgetExceededException TooMany(string name) => new(
        $"cutting alpha masks out takes the scene past the limit of {Limits.Triangles:N0} triangles at '{name}'; " +
        "use a smaller or simpler mask, repeat it less often, or give the object a material without one");

    private readonly record struct Mask(TextureMap Map, double Cutoff);
}
