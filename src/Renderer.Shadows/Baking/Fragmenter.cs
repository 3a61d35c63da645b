using Renderer.Core.Execution;
using Renderer.Core.Geometry;
using Renderer.Core.Shading;
using Renderer.Shadows.Partitioning;

namespace Renderer.Shadows.Baking;

/// <summary>Splits every polygon into fragments that have one region for each light, on each side.</summary>
internal static class Fragmenter
{
    public static Patch[] Split(SceneTree scene, IReadOnlyList<IRegionSplitter> lights, Budget budget, Workers workers)
    {
        var patches = new List<Patch>[scene.Polygons.Length];
        var fragments = new Meter(budget, workers.Cancellation);
        workers.For(patches.Length, polygon =>
        {
            // Contacts and hard shadows come first: light jumps at their edges, so they bound the patches.
            var pieces = Contacts.Split(scene.Polygons[polygon].Shape, scene, budget)
                .ConvertAll(piece => new MeshFace(piece, Region.None, Region.None));
            patches[polygon] = Pipeline(polygon, pieces, pointLights: true).ConvertAll(face =>
            {
                var faces = Pipeline(polygon, [face], pointLights: false);
                fragments.Spend(faces.Count);
                return new Patch(face.Shape, scene.Polygons[polygon].Triangle, [.. faces]);
            });
        });
        return [.. patches.SelectMany(list => list)];

        // The fragments of one light are the input to the next.
        List<MeshFace> Pipeline(int polygon, List<MeshFace> faces, bool pointLights)
        {
            foreach (var light in lights.Where(light => light.IsPointLight == pointLights))
            {
                List<MeshFace> split = [];
                foreach (var face in faces)
                {
                    workers.Cancellation.ThrowIfCancellationRequested();
                    split.AddRange(
                        from front in light.Classify(polygon, face.Shape, Side.Front)
                        from back in light.Classify(polygon, front.Piece, Side.Back)
                        select new MeshFace(back.Piece, face.Front | front.Region, face.Back | back.Region));
                    budget.Check(split.Count);
                }
                faces = split;
            }
            return faces;
        }
    }
}
