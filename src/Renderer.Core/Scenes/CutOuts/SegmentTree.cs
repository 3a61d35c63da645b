using System.Numerics;

namespace Renderer.Core.Scenes.CutOuts;

/// <summary>Finds the segments near a box. They come in order along their curves, so runs are compact.</summary>
internal sealed class SegmentTree
{
    private const int RunLength = 8;

    private readonly Segment[] _segments;

    /// <summary>A binary heap, from index 1, whose second half bounds the runs.</summary>
    private readonly TexelBox[] _boxes;

    public SegmentTree(Segment[] segments)
    {
        _segments = segments;
        int leaves = (int)BitOperations.RoundUpToPowerOf2((uint)(segments.Length / RunLength + 1));
        _boxes = new TexelBox[2 * leaves];
        Array.Fill(_boxes, TexelBox.Empty);
        for (int i = 0; i < segments.Length; i++)
        {
            ref var box = ref _boxes[leaves + i / RunLength];
            box = box.Including(TexelBox.Of(segments[i].From, segments[i].To));
        }
        for (int node = leaves - 1; node > 0; node--)
            _boxes[node] = _boxes[2 * node].Including(_boxes[2 * node + 1]);
    }

    public int Count => _segments.Length;

    /// <summary>Visits, in order, every segment that meets the box, and some that do not.</summary>
    public void Visit(in TexelBox box, Action<Segment> visit, int node = 1)
    {
        if (!_boxes[node].Overlaps(box))
            return;
        if (node - _boxes.Length / 2 is >= 0 and int run)
        {
            for (int i = run * RunLength; i < Math.Min(Count, (run + 1) * RunLength); i++)
                visit(_segments[i]);
            return;
        }
        Visit(box, visit, 2 * node);
        Visit(box, visit, 2 * node + 1);
    }
}
