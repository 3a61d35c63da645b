#!/usr/bin/env bash
# Holds baked meshes to Blender: they open, and Cycles and Eevee draw them as we draw the scene.
# Needs Debian's blender and python3-numpy, and for Eevee xvfb, xauth and libgl1-mesa-dri.
# Usage: tests/interop/blender.sh [EXECUTABLE], after `dotnet publish src/Renderer.Cli -c Release -o artifacts/penumbra`.
set -euo pipefail
here=$(realpath "$(dirname "$0")")
penumbra=$(realpath "${1:-$here/../../artifacts/penumbra/penumbra}")
folder=$(mktemp -d)
trap 'rm -r "$folder"' EXIT
cd "$folder"
cp "$here"/../../scenes/{cornell-box,spiral-stair}.yaml .

# Screens wound both ways and lit from both sides, seen from the side that gets less light.
cat >screens.yaml <<'SCENE'
version: 1
camera: {position: [1.5, 2, 5], look_at: [0, 0.6, 0], fov: 35}
ambient: [0.05, 0.05, 0.05]
lights:
  - {type: rect, center: [0, 2.5, -2.5], size: [0.6, 0.6], look_at: [0, 0, 0], radiance: [120, 60, 20]}
  - {type: point, position: [-2, 1.5, 2], intensity: [1, 2, 5]}
objects:
  - {type: polygon, vertices: [[-2, 0, -2], [2, 0, -2], [2, 0, 2], [-2, 0, 2]]}
  - {type: polygon, vertices: [[-1.5, 0, 0], [-0.5, 0, -0.3], [-0.5, 1.3, -0.3], [-1.5, 1.3, 0]]}
  - {type: polygon, vertices: [[-0.5, 0, -0.3], [-0.5, 1.3, -0.3], [0.4, 1.3, 0.1], [0.4, 0, 0.1]]}
  - {type: polygon, vertices: [[0.6, 0.9, 0], [1.6, 0.9, 0], [1.6, 1.7, 0.6], [0.6, 1.7, 0.6]]}
  - {type: box, min: [-1.2, 0, 0.7], max: [-0.8, 0.5, 1.1]}
SCENE
sed 's/^camera: .*/camera: {position: [3, 2.6, -5], look_at: [0, 1, 0], fov: 40}/' cornell-box.yaml >box-from-behind.yaml

scenes=(cornell-box spiral-stair screens box-from-behind)
engines=(CYCLES BLENDER_EEVEE)
"$penumbra" bake cornell-box.yaml --quiet -o cornell-box.ply
jobs=("open,cornell-box.ply")
for scene in "${scenes[@]}"; do
  "$penumbra" bake "$scene.yaml" --quiet --tonemap srgb -o "$scene.glb"
  "$penumbra" render "$scene.yaml" --quiet --tonemap srgb --method bsp --size 400x300 --antialias 1 -o "$scene.png"
  for engine in "${engines[@]}"; do
    jobs+=("render,$engine,400,300,$scene.glb,$folder/$scene-$engine.png")
  done
done

xvfb-run --auto-servernum blender --background --factory-startup --python-exit-code 1 \
  --python "$here/blender.py" -- "${jobs[@]}" >log 2>&1 || { cat log; exit 1; }
echo "Blender opens the PLY and the GLB files."

# Blender keeps vertex colours in 8 bits and we dither, which costs up to two codes. A pixel's centre may also fall
# on the other side of an edge.
for scene in "${scenes[@]}"; do
  for engine in "${engines[@]}"; do
    "$penumbra" compare "$scene-$engine.png" "$scene.png" --fail 0.008 --fail-percent 0.2
  done
done
