#!/usr/bin/env bash
# Holds our image files to OpenImageIO, both ways. Needs oiiotool and idiff (Debian: openimageio-tools).
# Usage: tests/interop/exr.sh [EXECUTABLE], after `dotnet publish src/Renderer.Cli -c Release -o artifacts/penumbra`.
set -euo pipefail
penumbra=$(realpath "${1:-$(dirname "$0")/../../artifacts/penumbra/penumbra}")
folder=$(mktemp -d)
trap 'rm -r "$folder"' EXIT
cd "$folder"

check() {
  "$@" >log 2>&1 || { echo "FAIL  $*"; cat log; exit 1; }
  echo "pass  ${1##*/} ${*:2}"
}

cat >scene.yaml <<'SCENE'
version: 1
camera: {position: [1, 2, 4], look_at: [0, 0.4, 0], fov: 40}
image: {width: 403, height: 301, background: [0.1, 0.2, 0.4]}
lights:
  - {type: rect, center: [1, 3, 1], size: [1, 1], look_at: [0, 0, 0], radiance: [30, 20, 10]}
objects:
  - {type: box, min: [-2, -0.1, -2], max: [2, 0, 2]}
  - {type: sphere, center: [0, 0.5, 0], radius: 0.5}
SCENE
render() { "$penumbra" render scene.yaml --quiet -o "$@"; }
render ours.pfm
render ours.exr
render ours.hdr
render ours.png
render ours-half.exr --bit-depth 16
render ours-16.png --bit-depth 16

echo "OpenImageIO reads what we write:"
oiiotool ours.pfm -d half -o half.exr
oiiotool ours.pfm --clamp:min=0:max=1 --colorconvert linear sRGB -d float -o display.exr
check idiff -fail 0 -warn 0 ours.exr ours.pfm
check idiff -fail 0 -warn 0 ours-half.exr half.exr
check idiff -fail 0.004 -warn 0.004 ours.hdr ours.pfm
check idiff -fail 0.004 -warn 0.004 ours.png display.exr
check idiff -fail 0.00005 -warn 0.00005 ours-16.png display.exr

echo "We read what OpenImageIO writes:"
for compression in none rle zips zip; do
  oiiotool ours.pfm -d float --compression $compression -o $compression-float.exr
  oiiotool ours.pfm -d half --compression $compression -o $compression-half.exr
  check "$penumbra" compare $compression-float.exr ours.pfm --fail 0
  check "$penumbra" compare $compression-half.exr ours-half.exr --fail 0
done
oiiotool ours.pfm --ch R,G,B,A=1.0 -d float -o alpha.exr
check "$penumbra" compare alpha.exr ours.pfm --fail 0
oiiotool ours.pfm --crop 100x50+30+70 -d float -o window.exr --croptofull -o padded.exr
check "$penumbra" compare window.exr padded.exr --fail 0
oiiotool ours.pfm -o theirs.hdr
oiiotool theirs.hdr -d float -o theirs.exr
check "$penumbra" compare theirs.hdr theirs.exr --fail 0
