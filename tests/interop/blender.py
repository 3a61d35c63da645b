"""Opens baked files in Blender; blender.sh runs it. Each job is one argument, with its words parted by commas.

    render,ENGINE,WIDTH,HEIGHT,MESH.glb,IMAGE.png   draws a GLB from its own camera
    open,MESH.ply                                   checks that a PLY arrives whole, with its colours
"""

import sys

import bpy
import numpy

# The glTF importer of Blender 3.4 uses this alias, which NumPy 1.24 lacks.
numpy.bool = bool


def render(engine: str, width: str, height: str, mesh: str, image: str) -> None:
    bpy.ops.import_scene.gltf(filepath=mesh)
    scene = bpy.context.scene
    (scene.camera,) = (item for item in scene.objects if item.type == "CAMERA")
    scene.render.engine = engine
    scene.render.resolution_x, scene.render.resolution_y = int(width), int(height)
    scene.render.dither_intensity = 0
    scene.render.image_settings.color_mode = "RGB"
    scene.render.filepath = image
    scene.view_settings.view_transform = "Standard"
    # One sample at each pixel's centre, so that no filter hides z-fighting or a crack.
    scene.render.filter_size = 0
    scene.cycles.filter_width = 0.01
    scene.cycles.samples = scene.eevee.taa_render_samples = 1
    scene.cycles.use_adaptive_sampling = scene.cycles.use_denoising = False
    bpy.ops.render.render(write_still=True)


def open_ply(path: str) -> None:
    importer = bpy.ops.wm.ply_import if bpy.app.version >= (4, 0) else bpy.ops.import_mesh.ply
    importer(filepath=path)
    (mesh,) = bpy.data.meshes
    with open(path, "rb") as file:
        faces = next(int(line.split()[2]) for line in file if line.startswith(b"element face"))
    assert len(mesh.polygons) == faces, f"{len(mesh.polygons)} of {faces} faces arrived"
    assert len({tuple(item.color) for item in mesh.color_attributes[0].data}) > 100, "the colours are missing"


for job in sys.argv[sys.argv.index("--") + 1 :]:
    bpy.ops.wm.read_factory_settings(use_empty=True)
    verb, *words = job.split(",")
    {"render": render, "open": open_ply}[verb](*words)
