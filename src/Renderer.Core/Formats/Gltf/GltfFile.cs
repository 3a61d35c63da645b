using Renderer.Core.Formats.Models;
using Renderer.Core.Geometry;
using Renderer.Core.Scenes;

namespace Renderer.Core.Formats.Gltf;

/// <summary>Reads glTF 2.0, as text or as GLB.</summary>
internal sealed class GltfFile
{
    private readonly NodeTree _tree;
    private readonly GltfAnimation _animation;
    private readonly List<PlacedMesh> _meshes = [];
    private readonly Func<Transform[], Light>[] _lights;
    private readonly Func<Transform[], Camera>? _camera;
    private readonly Model _rest;

    private GltfFile(GltfAsset asset, ModelContext context, bool withMaterials)
    {
        _tree = new(asset);
        _animation = new(asset);
        var primitives = new PrimitiveReader(asset, withMaterials ? new(asset, new(asset, context)) : null);
        bool[] moves = _tree.WithDescendants(_animation.Moved);
        var placer = new MeshPlacer(asset, primitives, _animation, moves);
        foreach (int node in _tree.Shown)
        {
            context.Workers.Cancellation.ThrowIfCancellationRequested();
            _meshes.AddRange(placer.Place(node).Where(mesh => mesh.Instances.Length > 0));
        }
        if (_meshes.Count == 0)
        {
            throw asset.Root.Error(primitives.MetPointsOrLines
                ? "this is a point cloud or a line drawing, with no faces to draw; export it with a surface"
                : "the scene has no faces to draw; export it with its meshes");
        }
        _lights = [.. _tree.Shown.Select(node => GltfLights.Read(asset, node)).OfType<Func<Transform[], Light>>()];
        _camera = GltfCamera.Read(asset, _tree.Shown, moves);
        _rest = Pose(_tree.Rest, null);
    }

    public static Model Read(string path, ModelContext context, bool withMaterials)
    {
        var container = GltfContainer.Read(path);
        context.AddSource(path);
        var warnings = new GltfWarnings();
        GltfExtensions.Check(container.Root, warnings, withMaterials);
        var file = new GltfFile(new(container, new(context), warnings), context, withMaterials);
        foreach (string line in warnings.Lines)
            context.Warnings.Add(line);
        return file._animation.IsEmpty
            ? file._rest
            : file._rest with { Duration = file._animation.Duration, At = file.At };
    }

    private Model At(double time) => Pose(_animation.Pose(_tree.Rest, time), _rest.Objects);

    private Model Pose(NodePose[] poses, IReadOnlyList<SceneObject>? rest)
    {
        var world = _tree.ToWorld(poses);
        List<SceneObject> objects = [];
        foreach (var mesh in _meshes)
        {
            objects.AddRange(rest is null || mesh.Moves || mesh.Deforms
                ? mesh.Pose(poses, world, rest?[objects.Count])
                : Enumerable.Range(objects.Count, mesh.Instances.Length).Select(i => rest[i]));
        }
        return new(objects)
        {
            Lights = Array.ConvertAll(_lights, light => light(world)),
            Camera = _camera?.Invoke(world),
        };
    }
}
