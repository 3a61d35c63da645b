#!/usr/bin/env bash
# Renders the README's gallery into docs/images. Usage: scenes/gallery.sh [EXECUTABLE]
set -euo pipefail
root=$(dirname "$0")/..
penumbra=${1:-$root/artifacts/penumbra/penumbra}

while read -r scene size; do
  "$penumbra" render "$root/scenes/$scene.yaml" --size "$size" -o "$root/docs/images/$scene.jpg"
done <<'PICTURES'
pergola 1280x720
product 960x540
interior 960x540
sun-study 960x540
PICTURES
