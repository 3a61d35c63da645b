using System.Runtime.Intrinsics;
using Renderer.Core.Execution;
using Renderer.Core.Shading;

namespace Renderer.Shadows.Silhouettes;

/// <summary>
/// One light's potential silhouette edges and their wedges, with a bound on each block of neighbours.
/// </summary>
internal sealed class LightWedges
{
    private const int BlockSize = 128;

    private readonly WedgeList _wedges;
    private readonly (Vector128<float> Slopes, float Z)[] _blocks;

    public LightWedges(EdgeMesh mesh, LightFrame light, double cut, Workers workers)
    {
        Frame = light;
        var runs = SilhouetteFinder.Find(mesh, light, cut, workers);
        Edges = LargeArray.Uninitialized<SilhouetteEdge>(runs.Sum(run => run.Length));
        for (int run = 0, count = 0; run < runs.Length; count += runs[run++].Length)
            runs[run].CopyTo(Edges, count);

        _wedges = new(Edges.Length);
        _blocks = new (Vector128<float>, float)[(Edges.Length + BlockSize - 1) / BlockSize];
        workers.For(_blocks.Length, block =>
        {
            var (slopes, z) = (Vector128.Create(float.PositiveInfinity), float.PositiveInfinity);
            for (int i = block * BlockSize; i < BlockEnd(block); i++)
            {
                var wedge = Wedge.Of(Edges[i], light.HalfSize);
                _wedges.Set(i, wedge, i);
                (slopes, z) = (Vector128.Min(slopes, wedge.LeastSlopes), Math.Min(z, wedge.LeastZ));
            }
            _blocks[block] = (slopes, z);
        });
    }

    public LightFrame Frame { get; }

    public SilhouetteEdge[] Edges { get; }

    /// <summary>
    /// Appends to <paramref name="kept"/>, in the order of <see cref="Edges"/>, the wedges that may touch a cluster,
    /// and returns its new count.
    /// </summary>
    public int Cull(in ClusterBounds cluster, WedgeList kept, int count)
    {
        for (int block = 0; block < _blocks.Length; block++)
        {
            ref readonly var least = ref _blocks[block];
            if (Vector128.LessThanOrEqualAll(least.Slopes, cluster.Slopes) && least.Z <= cluster.MostZ)
                count = _wedges.Cull(block * BlockSize, BlockEnd(block), cluster, kept, count);
        }
        return count;
    }

    private int BlockEnd(int block) => Math.Min(Edges.Length, (block + 1) * BlockSize);
}
