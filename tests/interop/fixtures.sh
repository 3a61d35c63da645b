#!/usr/bin/env bash
# Rewrites the small images by which the unit tests hold our readers to OpenImageIO's writers. Needs oiiotool.
set -euo pipefail
cd "$(dirname "$0")/../Renderer.Tests/Imaging/Fixtures"

# Pixel (x, y) is R = x/16, G = y/16, B = 1/4, A = 1 - x/32. Seventeen rows make two ZIP blocks.
write() {
  oiiotool --nosoftwareattrib --pattern \
    fill:topleft=0,0,.25,1:topright=1,0,.25,.5:bottomleft=0,1,.25,1:bottomright=1,1,.25,.5 17x17 4 \
    --attrib oiio:UnassociatedAlpha 1 --attrib DateTime '2000:01:01 00:00:00' "${@:2}" -o "$1"
}

write none-half.exr --ch R,G,B -d half --compression none
write rle-float.exr --ch R,G,B -d float --compression rle
write zips-half-alpha.exr -d half --compression zips
write zip-float-alpha.exr -d float --compression zip
write mixed-types.exr --ch R,G,B -d half -d G=float
write grey.exr --ch Y=R -d half
write window.exr --ch R,G,B -d half --crop 8x6+3+2 --origin -2-3 --fullsize 17x17-5-5
write overscan-and-depth.exr --ch R,G,B,Z=A -d half --fullsize 8x6+3+2
write piz.exr --ch R,G,B -d half --cut 2x2 --compression piz
write dwaa.exr --ch R,G,B -d half --cut 2x2 --compression dwaa
write tiled.exr --ch R,G,B -d half --cut 2x2 --tile 16 16
write deep.exr --ch R,G,B,A,Z=A -d half --cut 2x2 --deepen
write multi-part.exr --ch R,G,B -d half --cut 2x2 --dup --siappend
write runs.hdr --ch R,G,B
write flat.hdr --ch R,G,B --cut 7x17
write 8-bit.png --ch R,G,B -d uint8
write 16-bit-alpha.png -d uint16
write 16-bit-grey.png --ch Y=R -d uint16
write 8-bit-grey-alpha.png --ch Y=R,A -d uint8
write 16-bit-grey-alpha.png --ch Y=R,A -d uint16
write baseline.jpg --ch R,G,B --compression jpeg:100 --attrib jpeg:subsampling 4:4:4
write progressive.jpg --ch R,G,B --compression jpeg:100 --attrib jpeg:subsampling 4:4:4 --attrib jpeg:progressive 1
