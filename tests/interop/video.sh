#!/usr/bin/env bash
# Holds the videos of `animate --video` to their frames, as ffmpeg reads them. Needs Debian's ffmpeg.
# Usage: tests/interop/video.sh [EXECUTABLE], after `dotnet publish src/Renderer.Cli -c Release -o artifacts/penumbra`.
set -euo pipefail
penumbra=$(realpath "${1:-$(dirname "$0")/../../artifacts/penumbra/penumbra}")
folder=$(mktemp -d)
trap 'rm -r "$folder"' EXIT
cd "$folder"

check() {
  "${@:2}" >log 2>&1 || { echo "FAIL  $1"; cat log; exit 1; }
  echo "pass  $1"
}
animate() { "$penumbra" animate scene.yaml -o 'frames/##.png' --resume --quiet "$@"; }

# Usage: has FILE FIELDS VALUES
has() {
  local found
  found=$(ffprobe -v error -count_frames -show_entries "$2" -of csv=p=0 "file:$1")
  echo "$found"
  [ "$found" = "$3" ]
}

# Usage: resembles FILE DECIBELS, for the worst frame.
resembles() {
  local each='crop=321:181:0:0,settb=1/24,setpts=N'
  ffmpeg -nostdin -i "file:$1" -i 'frames/%02d.png' -f null - -lavfi \
    "[0]scale=flags=accurate_rnd+full_chroma_int,format=rgb24,${each}[a];[1]format=rgb24,${each}[b];[a][b]psnr" 2>&1 |
    sed -n 's/.*PSNR.* min:\([0-9.]*\).*/\1/p' | awk -v least="$2" '{ print; ok = $1 >= least } END { exit !ok }'
}

cat >scene.yaml <<'SCENE'
version: 1
camera: {position: [1, 2, 4], look_at: [0, 0.4, 0], fov: 40}
image: {width: 321, height: 181, background: [0.05, 0.6, 0.1]}
animation: {frames: 12, fps: 24}
ambient: 0.1
lights:
  - {type: rect, center: [1, 3, 1], size: [1, 1], look_at: [0, 0, 0], radiance: [30, 25, 20]}
objects:
  - {type: box, min: [-2, -0.1, -2], max: [2, 0, 2]}
  - type: sphere
    center: [0, 0.6, 0]
    radius: 0.4
    keyframes: [{frame: 1, translate: [-1, 0, 0]}, {frame: 12, translate: [1, 0, 0]}]
SCENE

check "a GIF is written" animate --video ours.gif
check "it has every frame" has ours.gif stream=width,height,nb_read_frames 321,181,12
check "it lasts half a second" has ours.gif format=duration 0.500000
check "it looks like the frames" resembles ours.gif 40

name='-pipe:50%d.mp4'
check "an MP4 is written under an awkward name" animate --video="$name"
check "it has every frame, and even sides" has "$name" stream=width,height,r_frame_rate,nb_read_frames 322,182,24/1,12
check "it states its colours" has "$name" stream=pix_fmt,color_range,color_space,color_transfer,color_primaries \
  yuv420p,tv,bt709,iec61966-2-1,bt709
check "it looks like the frames" resembles "$name" 33
refused() { ! "${@:2}" 2>said && grep "$1" said; }
TMPDIR=$folder/none check "a missing scratch folder is explained" refused "set TMPDIR" animate --video none.mp4
check "it is written again" animate --video again.mp4
check "with the same bytes" cmp -- "$name" again.mp4
