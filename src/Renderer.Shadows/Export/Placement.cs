using Renderer.Core.Geometry;
using Renderer.Core.Scenes;

namespace Renderer.Shadows.Export;

/// <summary>Origins that keep coordinates small enough for single precision.</summary>
internal sealed class Placement
{
    private readonly Bounds[] _parts;

    public Placement(TriangleSoup soup)
    {
        Root = soup.Bounds.Magnitude > 4 * soup.Bounds.Size ? soup.Bounds.Center : default;
        _parts = [.. soup.Finishes.Select(_ => Bounds.Empty)];
        for (int i = 0; i < soup.Triangles.Length; i++)
        {
            var (a, b, c) = soup.Triangles[i];
            ref var bounds = ref _parts[soup.Parts[i]];
            bounds = bounds.Including(soup.Positions[a]).Including(soup.Positions[b]).Including(soup.Positions[c]);
        }
    }

    public Vec3 Root { get; }

    public Bounds BoundsOf(int part) => _parts[part];

    /// <summary>The root if it is near enough: parts that share an origin round their common vertices alike.</summary>
    public Vec3 OriginOf(int part) =>
        !_parts[part].IsEmpty && (_parts[part].Center - Root).MaxNorm > 1024 * _parts[part].Size
            ? _parts[part].Center
            : Root;
}
