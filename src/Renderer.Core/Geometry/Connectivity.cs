namespace Renderer.Core.Geometry;

/// <summary>Finds the connected pieces of a mesh.</summary>
internal static class Connectivity
{
    /// <summary>Numbers the pieces from 0, and gives each vertex its piece.</summary>
    /// <param name="welded">For each vertex, the first one at its position.</param>
    /// <param name="triangles">They join their vertices.</param>
    public static (int[] PieceOf, int Count) Pieces(int[] welded, Triangle[] triangles)
    {
        // Union-find, in which a parent always comes before its child.
        int[] parents = [.. welded];
        foreach (var (a, b, c) in triangles)
        {
            int first = Root(a), second = Root(b), third = Root(c);
            parents[first] = parents[second] = parents[third] = Math.Min(first, Math.Min(second, third));
        }

        int count = 0;
        for (int vertex = 0; vertex < parents.Length; vertex++)
            parents[vertex] = parents[vertex] == vertex ? count++ : parents[parents[vertex]];
        return (parents, count);

        int Root(int vertex)
        {
            while (parents[vertex] != vertex)
                vertex = parents[vertex] = parents[parents[vertex]];
            return vertex;
        }
    }
}
