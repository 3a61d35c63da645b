# A spiral stair in a corner, under an area light and a bare bulb. It has few polygons, so it suits every method.
version: 1
camera: {position: [5.2, 3.1, 6.6], look_at: [-0.1, 1.45, -0.3], fov: 29}
image: {width: 1280, height: 720, tonemap: filmic}
ambient: [0.05, 0.055, 0.07]
materials:
  wall: {color: "#e4e0d8"}
  floor: {color: "#9fb0b5"}
  oak: {color: "#d49a5a"}
  steel: {color: "#3c4450"}
lights:
  - {type: rect, name: window, center: [-1.2, 4.6, 5.2], size: [0.35, 0.5], look_at: [0, 1.2, 0], radiance: [560, 530, 500]}
  - {type: point, name: bulb, position: [3.6, 2.3, 0.4], intensity: [17, 10, 4.5]}
objects:
  - {type: polygon, name: floor, vertices: [[-2.2, 0, -2], [-2.2, 0, 6], [6, 0, 6], [6, 0, -2]], material: floor}
  - {type: polygon, name: back wall, vertices: [[-2.2, 0, -2], [6, 0, -2], [6, 5, -2], [-2.2, 5, -2]], material: wall}
  - {type: polygon, name: left wall, vertices: [[-2.2, 0, -2], [-2.2, 5, -2], [-2.2, 5, 6], [-2.2, 0, 6]], material: wall}
  - {type: cylinder, name: newel, center: [0, 2.2, 0], radius: 0.09, height: 4.4, segments: 24, material: steel}

  # Each step is a tread and a baluster, turned 22 degrees and raised 0.19 from the last.
  - &tread {type: box, min: [0, 0.14, -0.17], max: [1.15, 0.19, 0.17], rotate: [0, -110, 0], material: oak}
  - &baluster {type: box, min: [1.07, 0.19, -0.012], max: [1.094, 1.05, 0.012], rotate: [0, -110, 0], material: steel}
  - {<<: *tread, rotate: [0, -88, 0], translate: [0, 0.19, 0]}
  - {<<: *baluster, rotate: [0, -88, 0], translate: [0, 0.19, 0]}
  - {<<: *tread, rotate: [0, -66, 0], translate: [0, 0.38, 0]}
  - {<<: *baluster, rotate: [0, -66, 0], translate: [0, 0.38, 0]}
  - {<<: *tread, rotate: [0, -44, 0], translate: [0, 0.57, 0]}
  - {<<: *baluster, rotate: [0, -44, 0], translate: [0, 0.57, 0]}
  - {<<: *tread, rotate: [0, -22, 0], translate: [0, 0.76, 0]}
  - {<<: *baluster, rotate: [0, -22, 0], translate: [0, 0.76, 0]}
  - {<<: *tread, rotate: [0, 0, 0], translate: [0, 0.95, 0]}
  - {<<: *baluster, rotate: [0, 0, 0], translate: [0, 0.95, 0]}
  - {<<: *tread, rotate: [0, 22, 0], translate: [0, 1.14, 0]}
  - {<<: *baluster, rotate: [0, 22, 0], translate: [0, 1.14, 0]}
  - {<<: *tread, rotate: [0, 44, 0], translate: [0, 1.33, 0]}
  - {<<: *baluster, rotate: [0, 44, 0], translate: [0, 1.33, 0]}
  - {<<: *tread, rotate: [0, 66, 0], translate: [0, 1.52, 0]}
  - {<<: *baluster, rotate: [0, 66, 0], translate: [0, 1.52, 0]}
  - {<<: *tread, rotate: [0, 88, 0], translate: [0, 1.71, 0]}
  - {<<: *baluster, rotate: [0, 88, 0], translate: [0, 1.71, 0]}
  - {<<: *tread, rotate: [0, 110, 0], translate: [0, 1.9, 0]}
  - {<<: *baluster, rotate: [0, 110, 0], translate: [0, 1.9, 0]}
  - {<<: *tread, rotate: [0, 132, 0], translate: [0, 2.09, 0]}
  - {<<: *baluster, rotate: [0, 132, 0], translate: [0, 2.09, 0]}
  - {<<: *tread, rotate: [0, 154, 0], translate: [0, 2.28, 0]}
  - {<<: *baluster, rotate: [0, 154, 0], translate: [0, 2.28, 0]}
  - {<<: *tread, rotate: [0, 176, 0], translate: [0, 2.47, 0]}
  - {<<: *baluster, rotate: [0, 176, 0], translate: [0, 2.47, 0]}
  - {<<: *tread, rotate: [0, 198, 0], translate: [0, 2.66, 0]}
  - {<<: *baluster, rotate: [0, 198, 0], translate: [0, 2.66, 0]}
  - {<<: *tread, rotate: [0, 220, 0], translate: [0, 2.85, 0]}
  - {<<: *baluster, rotate: [0, 220, 0], translate: [0, 2.85, 0]}
  - {<<: *tread, rotate: [0, 242, 0], translate: [0, 3.04, 0]}
  - {<<: *baluster, rotate: [0, 242, 0], translate: [0, 3.04, 0]}
  - {<<: *tread, rotate: [0, 264, 0], translate: [0, 3.23, 0]}
  - {<<: *baluster, rotate: [0, 264, 0], translate: [0, 3.23, 0]}
  - {<<: *tread, rotate: [0, 286, 0], translate: [0, 3.42, 0]}
  - {<<: *baluster, rotate: [0, 286, 0], translate: [0, 3.42, 0]}
  - {<<: *tread, rotate: [0, 308, 0], translate: [0, 3.61, 0]}
  - {<<: *baluster, rotate: [0, 308, 0], translate: [0, 3.61, 0]}
