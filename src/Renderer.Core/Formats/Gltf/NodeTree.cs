using Renderer.Core.Geometry;

namespace Renderer.Core.Formats.Gltf;

/// <summary>A file's nodes: who is whose parent, which are shown, and how they stand at rest.</summary>
internal sealed class NodeTree
{
    private readonly int[] _parents;

    /// <summary>Every node, depth first, so that parents come before their children.</summary>
    private readonly List<int> _order = [];

    public NodeTree(GltfAsset asset)
    {
        var nodes = asset.List("nodes");
        int[][] children = Array.ConvertAll(nodes, node => Indices(node["children"], nodes.Length));
        _parents = Parents(nodes, children);
        Stack<int> pending = new(Enumerable.Range(0, nodes.Length).Where(node => _parents[node] < 0).Reverse());
        while (pending.TryPop(out int node))
        {
            _order.Add(node);
            for (int i = children[node].Length - 1; i >= 0; i--)
                pending.Push(children[node][i]);
        }
        if (_order.Count < nodes.Length)
        {
            // What no root reaches is on a cycle or hangs from one, so its ancestors lead into the cycle.
            int node = Enumerable.Range(0, nodes.Length).Except(_order).First();
            for (int step = 0; step < nodes.Length; step++)
                node = _parents[node];
            throw nodes[node].Error($"the nodes form a cycle: this one is its own ancestor; {Remedy.Export}");
        }

        bool[] inScene = WithDescendants(RootsOfScene(asset));
        bool[] hidden = WithDescendants(
            _order.Where(node => nodes[node].Extension(GltfExtensions.Visibility)["visible"].IsFalse));
        Shown = [.. _order.Where(node => inScene[node] && !hidden[node])];
        Rest = [.. nodes.Select((node, i) => NodePose.Of(node, Weights(asset, i)))];
    }

    /// <summary>The visible nodes of the default scene.</summary>
    public int[] Shown { get; }

    public NodePose[] Rest { get; }

    /// <summary>For each node, whether it is one of <paramref name="nodes"/> or lies under one.</summary>
    public bool[] WithDescendants(IEnumerable<int> nodes)
    {
        bool[] marks = new bool[_parents.Length];
        foreach (int node in nodes)
            marks[node] = true;
        foreach (int node in _order)
            marks[node] |= _parents[node] >= 0 && marks[_parents[node]];
        return marks;
    }

    public Transform[] ToWorld(NodePose[] poses)
    {
        var world = new Transform[poses.Length];
        foreach (int node in _order)
        {
            var local = poses[node].ToTransform();
            world[node] = _parents[node] < 0 ? local : local.Then(world[_parents[node]]);
        }
        return world;
    }

    private static int[] Indices(GltfValue list, int count) =>
        [.. list.Items().Select(item => item.Index(count, "nodes")).Distinct()];

    private static int[] Parents(GltfValue[] nodes, int[][] children)
    {
        int[] parents = [.. Enumerable.Repeat(-1, nodes.Length)];
        for (int node = 0; node < nodes.Length; node++)
        {
            foreach (int child in children[node])
            {
                if (parents[child] >= 0)
                {
                    string both = $"nodes[{parents[child]}] and nodes[{node}]";
                    throw nodes[child].Error(
                        $"the nodes form a cycle or share a child: this one is under both {both}; {Remedy.Export}");
                }
                parents[child] = node;
            }
        }
        return parents;
    }

    private static double[] Weights(GltfAsset asset, int index)
    {
        var node = asset.List("nodes")[index];
        var meshes = asset.List("meshes");
        var weights = node["weights"].Exists || !node["mesh"].Exists
            ? node["weights"].Items()
            : meshes[node["mesh"].Index(meshes.Length, "meshes")]["weights"].Items();
        asset.Spend(weights.Length);
        return Array.ConvertAll(weights, weight => weight.Number(0));
    }

    private IEnumerable<int> RootsOfScene(GltfAsset asset)
    {
        if (asset.List("scenes") is not [_, ..] scenes)
            return _order;
        var scene = scenes[asset.Root["scene"].Exists ? asset.Root["scene"].Index(scenes.Length, "scenes") : 0];
        if (scenes.Length > 1)
            asset.Warnings.Add(scene, $"of the file's {scenes.Length} scenes, only this one is shown");
        return Indices(scene["nodes"], _parents.Length);
    }
}
