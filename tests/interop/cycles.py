"""Holds `bounces` to Blender's Cycles: in a Cornell box, the mean of each wall must agree to 2% in each channel.

After `dotnet publish src/Renderer.Cli -c Release -o artifacts/penumbra`:
blender --background --factory-startup --python-exit-code 1 --python tests/interop/cycles.py [-- EXECUTABLE]
"""
import json
import math
import subprocess
import sys
import tempfile
from pathlib import Path

import bpy
import numpy as np

SIDE, SAMPLES, BOUNCES, FIELD, EYE = 64, 256, 8, 38.5, [0, 1, 3.85]
WHITE, RADIANCE = [0.73, 0.71, 0.68], [17, 12, 4]
LAMP = [[-0.25, 1.98, -0.2], [0.25, 1.98, -0.2], [0.25, 1.98, 0.2], [-0.25, 1.98, 0.2]]


def block(x, z, height, degrees):
    turns = [math.radians(degrees + 45 + 90 * i) for i in range(4)]
    base = [(x + 0.42 * math.cos(turn), z - 0.42 * math.sin(turn)) for turn in turns]
    sides = [[[*a], [*b]] for a, b in zip(base, base[1:] + base[:1])]
    return [[[a, height, b] for a, b in base]] + [
        [[a[0], 0, a[1]], [b[0], 0, b[1]], [b[0], height, b[1]], [a[0], height, a[1]]] for a, b in sides]


PARTS = {
    "floor": (WHITE, [[[-1, 0, -1], [-1, 0, 1], [1, 0, 1], [1, 0, -1]]]),
    "ceiling": (WHITE, [[[-1, 2, -1], [1, 2, -1], [1, 2, 1], [-1, 2, 1]]]),
    "back wall": (WHITE, [[[-1, 0, -1], [1, 0, -1], [1, 2, -1], [-1, 2, -1]]]),
    "left wall": ([0.63, 0.065, 0.05], [[[-1, 0, -1], [-1, 2, -1], [-1, 2, 1], [-1, 0, 1]]]),
    "right wall": ([0.14, 0.45, 0.09], [[[1, 0, -1], [1, 0, 1], [1, 2, 1], [1, 2, -1]]]),
    "tall block": (WHITE, block(-0.34, -0.29, 1.2, 18)),
    "short block": (WHITE, block(0.33, 0.38, 0.6, -17)),
    "lamp": ([0, 0, 0], [LAMP]),
}


def pixels(path):
    image = bpy.data.images.load(str(path))
    return np.array(image.pixels[:]).reshape(SIDE, SIDE, -1)[..., :3]


def by_penumbra(path, material_of, **more):
    objects = [{"type": "polygon", "vertices": face, "material": material_of(name)}
               for name, (_, faces) in PARTS.items() for face in faces]
    scene = {"version": 1, "camera": {"position": EYE, "look_at": [0, 1, 0], "fov": FIELD},
             "image": {"width": SIDE, "height": SIDE}, "objects": objects, "lights": [], **more}
    path.with_suffix(".yaml").write_text(json.dumps(scene))
    given = sys.argv[sys.argv.index("--") + 1:] if "--" in sys.argv else []
    program = given or [Path(__file__).parents[2] / "artifacts/penumbra/penumbra"]
    subprocess.run([*program, "render", path.with_suffix(".yaml"), "--quiet", "-o", path], check=True)
    return pixels(path)


def shader(name, colour):
    material = bpy.data.materials.new(name)
    material.use_nodes = True
    nodes, link = material.node_tree.nodes, material.node_tree.links.new
    surface = nodes.new("ShaderNodeEmission" if name == "lamp" else "ShaderNodeBsdfDiffuse")
    surface.inputs["Color"].default_value = (*(RADIANCE if name == "lamp" else colour), 1)
    if name == "lamp":
        # Only the front emits.
        front = nodes.new("ShaderNodeMath")
        front.operation, front.inputs[0].default_value = "SUBTRACT", 1
        link(nodes.new("ShaderNodeNewGeometry").outputs["Backfacing"], front.inputs[1])
        link(front.outputs[0], surface.inputs["Strength"])
    link(surface.outputs[0], nodes["Material Output"].inputs[0])
    return material


def by_cycles(path):
    scene = bpy.context.scene
    for name, (colour, faces) in PARTS.items():
        mesh = bpy.data.meshes.new(name)
        mesh.from_pydata(sum(faces, []), [], [range(4 * i, 4 * i + 4) for i in range(len(faces))])
        mesh.materials.append(shader(name, colour))
        scene.collection.objects.link(bpy.data.objects.new(name, mesh))
    scene.camera = bpy.data.objects.new("camera", bpy.data.cameras.new("camera"))
    scene.camera.location, scene.camera.data.angle = EYE, math.radians(FIELD)
    scene.collection.objects.link(scene.camera)

    render, cycles = scene.render, scene.cycles
    render.engine, render.resolution_x, render.resolution_y = "CYCLES", SIDE, SIDE
    render.image_settings.file_format, render.filepath = "OPEN_EXR", str(path)
    cycles.samples, cycles.max_bounces, cycles.diffuse_bounces = SAMPLES, BOUNCES, BOUNCES
    cycles.pixel_filter_type, cycles.sample_clamp_indirect, cycles.light_sampling_threshold = "BOX", 0, 0
    cycles.use_denoising = cycles.use_adaptive_sampling = False
    bpy.ops.render.render(write_still=True)
    return pixels(path)


bpy.ops.wm.read_factory_settings(use_empty=True)
with tempfile.TemporaryDirectory() as name:
    folder, worst = Path(name), 0
    theirs = by_cycles(folder / "cycles.exr")
    ours = by_penumbra(folder / "ours.exr",
                       lambda part: {"color": PARTS[part][0], "emission": RADIANCE if part == "lamp" else 0},
                       render={"bounces": BOUNCES, "samples": SAMPLES})
    for wall in list(PARTS)[:-1]:
        cover = by_penumbra(folder / f"{wall}.exr", lambda part: {"color": int(part == wall)}, ambient=1)[..., 0]
        # A pixel beside the lamp could catch a little of it in one renderer alone.
        inside = (cover > 0.999) & (theirs.max(axis=2) < 1)
        error = ours[inside].mean(axis=0) / theirs[inside].mean(axis=0) - 1
        print(f"{wall:12}", *(f"{100 * channel:+.2f}%" for channel in error))
        worst = max(worst, np.abs(error).max())
assert worst < 0.02, f"a wall differs by {100 * worst:.1f}%"
