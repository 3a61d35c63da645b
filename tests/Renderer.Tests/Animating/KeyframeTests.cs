using Renderer.Core.Geometry;
using Renderer.Core.Imaging;
using Renderer.Core.Scenes;
using Renderer.Tests.Formats;

namespace Renderer.Tests.Animating;

public sealed class KeyframeTests : IDisposable
{
    private const string Box = "type: box, min: [0, 0, 0], max: [1, 1, 1]";

    private readonly SceneText _text = new();

    public void Dispose() => _text.Dispose();

    [Theory]
    [InlineData("linear", new[] { 0, 0, 8, 16, 24, 32, 32.0 })]
    [InlineData("smooth", new[] { 0, 0, 5, 16, 27, 32, 32.0 })]
    [InlineData("step", new[] { 0, 0, 0, 0, 0, 32, 32.0 })]
    public void A_track_interpolates_between_its_keys_and_holds_outside_them(string word, double[] expected)
    {
        string ends = "translate: [0, 0, 0]}, {frame: 6, translate: [32, 0, 0]}]";
        var scene = _text.Load($$"""
            version: 1
            animation: {frames: 7}
            objects:
              - {{{Box}}, interpolation: {{word}}, keyframes: [{frame: 2, {{ends}}}
              - {{{Box}}, interpolation: step, keyframes: [{frame: 2, interpolation: {{word}}, {{ends}}}
            """);

        for (int item = 0; item < 2; item++)
            Assert.Equal(expected, Frames(scene).Select(frame => frame.Objects[item].Transform.Origin.X));
    }

    [Fact]
    public void Smooth_tracks_never_overshoot_or_turn_back_between_keys()
    {
        var random = new Random(1);
        for (int trial = 0; trial < 200; trial++)
        {
            int frame = 0;
            Track.Key[] keys = [.. Enumerable.Range(0, 6).Select(_ => new Track.Key(
                frame += random.Next(1, 30), new(Math.Pow(random.Next(-9, 9), 3), 0, 0), Interpolation.Smooth))];
            var track = new Track(keys);
            foreach (var (from, to) in keys.Zip(keys.Skip(1)))
            {
                // Strictly, so that an overshoot cannot hide behind the clamp.
                for (int at = from.Frame; at < to.Frame; at++)
                    Assert.Equal(Math.Sign(to.Value.X - from.Value.X), Math.Sign(track.At(at + 1).X - track.At(at).X));
            }
        }
    }

    [Fact]
    public void A_smooth_track_does_not_stop_at_a_key_on_its_way()
    {
        var track = new Track([.. Enumerable.Range(0, 4)
            .Select(i => new Track.Key(1 + 10 * i, new(10 * i, 0, 0), Interpolation.Smooth))]);

        Assert.All(Enumerable.Range(11, 11), frame => Assert.Equal(frame - 1, track.At(frame).X, 1e-12));
    }

    [Fact]
    public void A_frame_is_the_still_scene_with_each_property_at_its_own_value()
    {
        var moving = _text.Load($$"""
            version: 1
            camera:
              look_at: [0, 1, 0]
              keyframes: [{frame: 5, position: [4, 1, 8], fov: 50}, {frame: 1, position: [0, 1, 4], fov: 30}]
            lights:
              - type: rect
                center: [0, 3, 1]
                look_at: [0, 0, 0]
                keyframes: [{frame: 1, size: 1, radiance: 0}, {frame: 5, size: [3, 5], radiance: [2, 4, 8]}]
              - type: disk
                look_at: [0, 0, 0]
                radiance: 1
                keyframes: [{frame: 2, center: [1, 2, 0], radius: 1}, {frame: 4, center: [3, 2, 0], radius: 2}]
              - type: polygon
                vertices: [[0, 3, 0], [1, 3, 0], [0, 3, 1]]
                radiance: 1
                keyframes: [{frame: 1, translate: [0, 0, 0]}, {frame: 5, translate: [0, 2, 0]}]
            objects:
              - {{{Box}}, scale: 2, translate: [9, 9, 9], keyframes: [{frame: 1, rotate: [0, 0, 0]},
                 {frame: 2, translate: [1, 0, 0]}, {frame: 9, rotate: [0, 720, 0]}]}
            """);
        var still = _text.Load($$"""
            version: 1
            camera: {position: [2, 1, 6], look_at: [0, 1, 0], fov: 40}
            lights:
              - {type: rect, center: [0, 3, 1], look_at: [0, 0, 0], size: [2, 3], radiance: [1, 2, 4]}
              - {type: disk, center: [2, 2, 0], look_at: [0, 0, 0], radius: 1.5, radiance: 1}
              - {type: polygon, vertices: [[0, 4, 0], [1, 4, 0], [0, 4, 1]], radiance: 1}
            objects: [{{{Box}}, scale: 2, rotate: [0, 180, 0], translate: [1, 0, 0]}]
            """);

        Assert.Equal((9, 24, 1), (moving.FrameCount, moving.FramesPerSecond, still.FrameCount));
        Assert.Equal(SceneText.Contents(still), SceneText.Contents(moving.AtFrame(8).AtFrame(3)));
        Assert.Equal(SceneText.Contents(moving), SceneText.Contents(moving.AtFrame(1)));
        Assert.Throws<ArgumentOutOfRangeException>(() => moving.AtFrame(0));
        Assert.Throws<ArgumentOutOfRangeException>(() => moving.AtFrame(10));
    }

    [Fact]
    public void Frames_share_what_stands_still_and_one_extent_that_holds_them_all()
    {
        var scene = _text.Load("""
            version: 1
            lights:
              - {type: point, position: [0, 5, 0], intensity: 1}
              - {type: point, keyframes: [{frame: 1, position: [0, 4, 0], intensity: 0},
                 {frame: 3, position: [8, 4, 0], intensity: 6}]}
            objects:
              - {type: torus, major_radius: 3, minor_radius: 0.1,
                 keyframes: [{frame: 1, rotate: [0, 0, 0]}, {frame: 30, rotate: [180, 77, 0]}]}
              - {type: mesh, file: one.obj, translate: [10, 0, 0]}
            """);

        Assert.Equal(new Bounds(new(0, 4, 0), new(8, 5, 0)), scene.LightExtent);
        Assert.Equal(Rgb.Grey(3), ((PointLight)scene.AtFrame(2).Lights[1]).Intensity);
        foreach (var frame in Frames(scene))
        {
            Assert.Same(scene.Lights[0], frame.Lights[0]);
            Assert.Same(scene.Objects[1], frame.Objects[1]);
            Assert.Same(scene.Objects[0].Mesh, frame.Objects[0].Mesh);
            Assert.Equal([true, false], frame.Objects.Select(item => item.IsAnimated));
            Assert.Equal((scene.Extent, scene.LightExtent), (frame.Extent, frame.LightExtent));
            Assert.DoesNotContain(
                frame.Objects.SelectMany(SceneText.WorldPositions), p => !scene.Extent.Value.Contains(p));
        }
    }

    [Fact]
    public void A_camera_that_rises_to_look_straight_down_keeps_its_roll_and_needs_no_extent()
    {
        var scene = _text.LoadWith("camera: {look_at: [0, 0, 0], "
            + "keyframes: [{frame: 1, position: [4, 1, 0]}, {frame: 9, position: [0, 5, 0]}]}");

        Assert.Equal(new Vec3(-1, 0, 0), scene.AtFrame(9).Camera.Up);
        Assert.Equal((null, null), (scene.Extent, scene.LightExtent));
    }

    [Fact]
    public void A_cut_may_mirror_an_object_or_reverse_the_camera()
    {
        var scene = _text.Load($$"""
            version: 1
            camera: {look_at: [0, 0, 0], keyframes: [{frame: 3, position: [0, 0, 4]}, {frame: 4, position: [0, 0, -4]}]}
            objects: [{{{Box}}, interpolation: step, keyframes: [{frame: 1, scale: 1}, {frame: 4, scale: -1}]}]
            """);

        Assert.Equal((-4, -1), (scene.AtFrame(4).Camera.Position.Z, scene.AtFrame(4).Objects[0].Transform.X.X));
    }

    [Theory]
    [InlineData("objects: [{" + Box, "scale: 1", "scale: [1, -1, 1]", "3:3: at frame 3, 'scale' passes through zero")]
    [InlineData("objects: [{" + Box, "scale: 1", "scale: -2", "3:3: at frame 3, 'scale' passes through zero")]
    [InlineData("objects: [{" + Box, "scale: 1", "scale: 1e12, translate: [6e11, 0, 0]",
        "3:3: at frame 3, the object reaches")]
    [InlineData("objects: [{" + Box, "scale: 1", "scal: 2", "3:14: unknown key 'scal'; did you mean 'scale'?")]
    [InlineData("objects: [{" + Box, "scale: 1", "interpolation: step", "3:3: the keyframe sets nothing")]
    [InlineData("objects: [{" + Box, "scale: 1", "scale: 2}, {frame: 5, scale: 3",
        "3:43: 'scale' already has a key at frame 5")]
    [InlineData("objects: [{" + Box, "scale: 1", "scale: 2}, {frame: 0, scale: 3", "3:33: 'frame' must be from 1 to")]
    [InlineData("camera: {look_at: [0, 0, 0]", "position: [0, 0, 1]", "position: [0, 0, -1]",
        "3:3: at frame 3, 'look_at' must differ")]
    [InlineData("camera: {look_at: [0, 0, 0]", "position: [0, 0, 1]", "position: [0, 0, -2]",
        "3:3: at frame 3, 'camera' has passed through")]
    [InlineData("camera: {look_at: [0, 0, 0], position: [0, 0, 1]", "up: [0, 1, 0]", "up: [0, -1, 0]",
        "3:3: at frame 3, 'up' must not be zero")]
    [InlineData("camera: {look_at: [0, 0, 0], position: [0, 0, 1]", "orthographic: 2", "fov: 30",
        "3:19: 'fov' and 'orthographic' exclude")]
    [InlineData("lights: [{type: disk, center: [0, 1, 0], radius: 1, radiance: 1",
        "look_at: [0, 0, 0]", "look_at: [0, 2, 0]", "3:3: at frame 3, 'look_at' must differ")]
    [InlineData("lights: [{type: point, position: [0, 1, 0]", "intensity: 1", "radiance: 2",
        "3:14: unknown key 'radiance'")]
    public void Nonsense_in_any_frame_is_refused_at_the_key_that_leads_to_it(
        string item, string first, string last, string error)
    {
        string text = $"{item}, keyframes: [\n  {{frame: 1, {first}}},\n  {{frame: 5, {last}}}]}}"
            + $"{(item[0] == 'c' ? "" : "]")}\n";

        Assert.StartsWith(error, _text.Refusal(text + "version: 1\n" + (item[0] == 'o' ? "" : "objects: []")));
    }

    private static IEnumerable<Scene> Frames(Scene scene) =>
        Enumerable.Range(1, scene.FrameCount).Select(scene.AtFrame);
}
