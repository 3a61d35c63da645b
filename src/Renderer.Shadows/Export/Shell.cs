using Renderer.Core.Geometry;
using Renderer.Core.Scenes;

namespace Renderer.Shadows.Export;

/// <summary>Triangles of one object that are joined by their edges and agree on which side is the front.</summary>
internal sealed class Shell
{
    private bool _isOpen, _isAhead, _isBehind;
    private double _volume, _solidAngle;
    private Vec3? _apex;

    /// <summary>Whether the shell encloses a space that the camera is not in.</summary>
    public bool ShutsOutCamera => !_isOpen && _volume != 0 && Math.Abs(_solidAngle) < 1 && !(_isAhead && _isBehind);

    /// <summary>Of a closed shell, whether its front is its outside.</summary>
    public bool FacesOut => _volume > 0;

    /// <summary>The shell of each triangle.</summary>
    public static Shell[] Of(TriangleSoup soup, Camera camera)
    {
        var (parents, isOnRim) = Join(soup);
        var shells = new Shell[parents.Length];
        for (int i = 0; i < shells.Length; i++)
        {
            var (a, b, c) = soup.Triangles[i];
            shells[i] = parents[i] == i ? new() : shells[parents[i]];
            shells[i]._isOpen |= isOnRim[i];
            shells[i].Add(soup.Positions[a], soup.Positions[b], soup.Positions[c], camera);
        }
        return shells;
    }

    /// <summary>A forest of triangles, in which none comes before its parent.</summary>
    private static (int[] Parents, bool[] IsOnRim) Join(TriangleSoup soup)
    {
        int[] welded = Welding.FirstEqual(soup.Positions), parents = [.. Enumerable.Range(0, soup.Triangles.Length)];
        List<((int Part, int Low, int High) Edge, int Triangle, int Sense)> uses = new(3 * parents.Length);
        for (int i = 0; i < parents.Length; i++)
        {
            var (a, b, c) = soup.Triangles[i];
            (a, b, c) = (welded[a], welded[b], welded[c]);
            foreach (var (from, to) in (ReadOnlySpan<(int, int)>)[(a, b), (b, c), (c, a)])
                uses.Add(((soup.Parts[i], Math.Min(from, to), Math.Max(from, to)), i, Math.Sign(to - from)));
        }
        uses.Sort();

        var isOnRim = new bool[parents.Length];
        for (int first = 0, end = 0; first < uses.Count; first = end)
        {
            int balance = 0;
            while (end < uses.Count && uses[end].Edge == uses[first].Edge)
                balance += uses[end++].Sense;
            for (int i = first; i < end; i++)
            {
                int one = Root(uses[first].Triangle), other = Root(uses[i].Triangle);
                if (balance == 0)
                    parents[Math.Max(one, other)] = Math.Min(one, other);
                else
                    isOnRim[uses[i].Triangle] = true;
            }
        }
        return (parents, isOnRim);

        int Root(int triangle)
        {
            while (parents[triangle] != triangle)
                triangle = parents[triangle] = parents[parents[triangle]];
            return triangle;
        }
    }

    private void Add(Vec3 a, Vec3 b, Vec3 c, Camera camera)
    {
        Vec3 apex = _apex ??= a;
        _volume += (a - apex).Dot((b - apex).Cross(c - apex)) / 6;

        (a, b, c) = (a - camera.Position, b - camera.Position, c - camera.Position);
        if (camera.OrthographicHeight is null)
        {
            // A closed shell subtends 0 from outside and 4π from inside.
            double spread = a.Length * (b.Length * c.Length + b.Dot(c)) + b.Length * a.Dot(c) + c.Length * a.Dot(b);
            _solidAngle += 2 * Math.Atan2(a.Dot(b.Cross(c)), spread);
            return;
        }

        // An orthographic camera is a plane, which looks into whatever it cuts.
        Vec3 sight = camera.LookAt - camera.Position;
        _isAhead |= a.Dot(sight) > 0 || b.Dot(sight) > 0 || c.Dot(sight) > 0;
        _isBehind |= a.Dot(sight) < 0 || b.Dot(sight) < 0 || c.Dot(sight) < 0;
    }
}
