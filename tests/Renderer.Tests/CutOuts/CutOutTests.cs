using Renderer.Core.Execution;
using Renderer.Core.Geometry;
using Renderer.Core.Imaging;
using Renderer.Core.Imaging.Textures;
using Renderer.Core.Scenes;
using Renderer.Core.Scenes.CutOuts;
using Renderer.Tests.Shadows;
using static Renderer.Tests.CutOuts.Cards;

namespace Renderer.Tests.CutOuts;

public class CutOutTests
{
    private static readonly Workers One = new(1, default);

    [Fact]
    public void What_is_left_is_where_the_mask_is_solid_to_half_a_texel()
    {
        int decided = 0;
        for (int seed = 0; seed < RandomScenes.Seeds(120); seed++)
        {
            var random = new Random(seed);
            var card = RandomCard(random);
            var cut = CutOut.Apply(card, One).Mesh;
            for (int sample = 0; sample < 100; sample++)
            {
                var point = new Vec2(random.NextDouble(), random.NextDouble());
                var place = Hits(card.Mesh, point).Single();
                Vec2[] hits = [.. Hits(cut, point)];
                Assert.True(hits.Length <= 1, $"seed {seed}: pieces overlap at {point}");
                Assert.All(hits, hit => Assert.InRange((hit - place).Dot(hit - place), 0, 1e-12));
                Assert.True(IsNear(card.Material, place, isSolid: hits.Length > 0), $"seed {seed}: wrong at {point}");
                decided += IsNear(card.Material, place, isSolid: hits.Length == 0) ? 0 : 1;
            }
        }
        Assert.True(decided > 4000, "most samples are too near an outline to test anything");
    }

    [Fact]
    public void Pieces_keep_their_fronts_and_meet_corner_to_corner()
    {
        for (int seed = 0; seed < RandomScenes.Seeds(120); seed++)
        {
            var cut = CutOut.Apply(RandomCard(new(seed)), One).Mesh;

            Assert.All(cut.Triangles, triangle => Assert.True(Area(cut, triangle) > -1e-16));
            // A T-junction or a crack would leave two open edges that run back along each other.
            var open = OpenEdges(cut);
            foreach (var (from, to) in open)
            {
                Vec2 start = Flat(from), along = Flat(to - from);
                double length = Math.Sqrt(along.Dot(along));
                Assert.False(open.Exists(other => Overlap(Flat(other.From), Flat(other.To)) > 1e-8), $"seed {seed}");

                double Overlap(Vec2 p, Vec2 q) =>
                    Math.Abs(along.Cross(p - start)) + Math.Abs(along.Cross(q - start)) > 1e-13 * length
                        ? 0
                        : Math.Min(length, along.Dot(p - start) / length) - Math.Max(0, along.Dot(q - start) / length);
            }
        }
    }

    [Fact]
    public void A_disk_is_one_flat_polygon_of_few_sides()
    {
        var cut = CutOut.Apply(Card(Disk(128)), One);

        Assert.Equal(Math.PI * 0.16, cut.Mesh.Triangles.Sum(triangle => Area(cut.Mesh, triangle)), 0.006);
        Assert.InRange(OpenEdges(cut.Mesh).Count, 24, 32);
        Assert.All(cut.Mesh.Positions, point => Assert.Equal(0.1, point.Z));
        Assert.Null(cut.Material.AlphaMap);
    }

    [Fact]
    public void Solid_triangles_stay_as_they_are_and_clear_ones_go()
    {
        var card = Card(Disk(64), cells: 10);
        var solid = Card(Mask(4, 4, (_, _) => 0.6));

        var cut = CutOut.Apply(card, One).Mesh;

        Assert.Contains(card.Mesh.Triangles[110], cut.Triangles);
        Assert.DoesNotContain(card.Mesh.Triangles[0], cut.Triangles);
        Assert.Same(solid.Mesh, CutOut.Apply(solid, One).Mesh);
        Assert.Empty(CutOut.Apply(Card(Mask(4, 4, (_, _) => 0.4)), One).Mesh.Triangles);
    }

    [Fact]
    public void A_pose_is_cut_like_its_rest_and_carries_its_normals_and_colours()
    {
        var card = Card(Disk(32), cells: 2);
        var rest = card.Mesh with
        {
            Colors = [.. card.Mesh.Positions.Select(point => new Rgb(point.X, point.Y, 1))],
            Normals = [new(0, 0, 5)],
            NormalTriangles = new Triangle[8],
        };
        var turn = Transform.Compose(new(1, 2, 3), new(10, 20, 30), new(4, 5, 6));
        Vec3[] turned = [.. rest.Positions.Select(turn.Point)];
        var pose = rest with { Positions = turned, Normals = [new(3, 0, 0)], Rest = rest };

        Mesh posed = CutOut.Apply(card with { Mesh = pose }).Mesh, still = CutOut.Apply(card with { Mesh = rest }).Mesh;

        Assert.Same(still.Triangles, posed.Triangles);
        Assert.Same(still, CutOut.Apply(card with { Mesh = rest, Transform = turn }).Mesh);
        Assert.Equal(OpenEdges(still).Count, OpenEdges(posed).Count);
        Assert.All(still.Positions.Zip(posed.Positions), pair =>
            Assert.InRange((turn.Point(pair.First) - pair.Second).Length, 0, 1e-14));
        Assert.Equal(still.Positions.Select(point => new Rgb(point.X, point.Y, 1)), posed.Colors);
        Assert.All(posed.NormalTriangles, corners => Assert.Equal(new(1, 0, 0), posed.Normals[corners.B].Normalized()));
    }

    [Fact]
    public void The_cut_does_not_depend_on_the_threads()
    {
        Mesh one = CutOut.Apply(RandomCard(new(4)), One).Mesh;
        Mesh many = CutOut.Apply(RandomCard(new(4)), new(5, default)).Mesh;

        Assert.Equal(one.Positions, many.Positions);
        Assert.Equal(one.Triangles, many.Triangles);
    }

    [Fact]
    public void Too_many_repeats_or_instances_are_refused()
    {
        var tiled = Card(Disk(32), place: (_, point) => point * 1e5);
        var forest = Enumerable.Repeat(Card(Disk(32), place: (_, point) => point * 8), 100_000).ToArray();

        Assert.Contains("'card'", Assert.Throws<BudgetExceededException>(() => CutOut.Apply(tiled)).Message);
        Assert.Throws<BudgetExceededException>(() => CutOut.Apply(forest));
    }

    /// <summary>Whether the renderer's own filter finds such a point within half a texel.</summary>
    private static bool IsNear(Material material, Vec2 place, bool isSolid)
    {
        var map = material.AlphaMap;
        var (bitmap, center) = ((Bitmap)map.Texture, map.Direction(place) + map.Origin);
        // The solid part may be a hairline along a row or a column of texels, so the samples include those.
        Vec2 texel = new(center.X * bitmap.Width * 32, center.Y * bitmap.Height * 32);
        for (int i = 0; i < 35 * 35; i++)
        {
            int cell = (i + 35 * 35 / 2) % (35 * 35);
            Vec2 near = new(Math.Round(texel.X) + cell % 35 - 17, Math.Round(texel.Y) + cell / 35 - 17);
            var sample = new Footprint(new(near.X / 32 / bitmap.Width, near.Y / 32 / bitmap.Height));
            if ((near - texel).Dot(near - texel) <= 17 * 17
                && bitmap.Filter(sample, map.WrapU, map.WrapV).W >= material.AlphaCutoff == isSolid)
            {
                return true;
            }
        }
        return false;
    }

    /// <summary>Noise, blocks or waves, laid on with seams, repeats, and corners on the texels' grid.</summary>
    private static SceneObject RandomCard(Random random)
    {
        int kind = random.Next(4), most = kind < 2 ? 8 : 24;
        int width = random.Next(1, most), height = random.Next(1, most);
        double wave = random.NextDouble(), skew = random.NextDouble();
        var mask = Mask(width, height, (x, y) => kind switch
        {
            0 => random.NextDouble(),
            1 => random.Next(2),
            2 => (x / 4 + y / 3) % 2,
            _ => 0.5 + Math.Sin(wave * x + skew * y) * Math.Cos(0.5 * y),
        });
        mask = mask with { WrapU = (Wrap)random.Next(3), WrapV = (Wrap)random.Next(3) };
        if (random.Next(3) == 0)
            mask = mask with { U = new(wave, skew - 0.5), V = new(0.3, -1), Origin = new(-100 * wave, skew) };

        int layout = random.Next(5);
        var card = Card(mask, random.Next(1, 5), (triangle, point) => layout switch
        {
            0 => point,
            1 => point * 3 - new Vec2(1, 1),
            2 => point + new Vec2(triangle * wave, 0),
            3 => new(point.X + point.Y, triangle % 3 == 0 ? 0.5 : skew),
            _ => new(random.Next(-2, 2 * width) / 2.0 / width, random.Next(-2, 2 * height) / 2.0 / height),
        });
        double cutoff = random.Next(2) == 0 ? 0.5 : 0.02 + 0.96 * random.NextDouble();
        return card with { Material = card.Material with { AlphaCutoff = cutoff } };
    }
}
