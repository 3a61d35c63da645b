using SharpGLTF.Schema2;

namespace Renderer.Core.Formats.Gltf;

/// <summary>
/// A file's animations, played together from time zero. One that drives what an earlier one does is an alternative to
/// it, as a run is to a walk, and is left out.
/// </summary>
internal sealed class GltfAnimation
{
    private readonly OrderedDictionary<(int Node, string Path), Curve> _curves = [];

    public GltfAnimation(GltfAsset asset)
    {
        foreach (var animation in asset.List("animations"))
        {
            var channels = Channels(asset, animation).ToList();
            if (channels.Exists(channel => _curves.ContainsKey(channel.Target)))
            {
                asset.Warnings.Add(animation, "this is not played, as an earlier animation moves the same nodes");
                continue;
            }
            foreach (var (target, sampler, type) in channels)
                _curves[target] = new(asset, sampler, type);
        }
    }

    public bool IsEmpty => _curves.Count == 0;

    public double Duration => _curves.Values.Select(curve => curve.End).Append(0).Max();

    /// <summary>The nodes whose own transforms change.</summary>
    public IEnumerable<int> Moved => _curves.Keys.Where(key => key.Path != "weights").Select(key => key.Node);

    public bool Morphs(int node) => _curves.ContainsKey((node, "weights"));

    public NodePose[] Pose(NodePose[] rest, double time)
    {
        NodePose[] poses = [.. rest];
        foreach (var ((node, path), curve) in _curves)
        {
            poses[node] = path switch
            {
                "translation" => poses[node] with { Translation = Accessors.ToVec3(curve.At(time)), Matrix = null },
                "rotation" => poses[node] with { Rotation = curve.At(time), Matrix = null },
                "scale" => poses[node] with { Scale = Accessors.ToVec3(curve.At(time)), Matrix = null },
                _ => poses[node] with { Weights = Weights(curve) },
            };
        }
        return poses;

        double[] Weights(Curve curve) => [.. Enumerable.Range(0, curve.Width).Select(i => curve.At(time, i).X)];
    }

    private static IEnumerable<((int, string) Target, GltfValue Sampler, DimensionType Type)> Channels(
        GltfAsset asset, GltfValue animation)
    {
        var samplers = animation["samplers"].Items();
        foreach (var channel in animation["channels"].Items())
        {
            var (node, path) = (channel["target"]["node"], channel["target"]["path"].Text());
            if (!node.Exists || path is not ("translation" or "rotation" or "scale" or "weights"))
            {
                asset.Warnings.Add(channel, "this is not played: only transforms and morph weights are animated");
                continue;
            }
            yield return (
                (node.Index(asset.List("nodes").Length, "nodes"), path),
                samplers[channel["sampler"].Index(samplers.Length, "samplers")],
                path == "weights" ? DimensionType.SCALAR
                : path == "rotation" ? DimensionType.VEC4
                : DimensionType.VEC3);
        }
    }
}
