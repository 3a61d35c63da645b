# A red, a green and a blue light add up to white. Where a rod hides part of one, its complement shows.
version: 1
camera: {position: [0, 5.4, 7], look_at: [0, 0.15, 0.55], fov: 30}
image: {width: 1280, height: 720, tonemap: filmic}
ambient: 0.015
materials:
  paper: {color: 0.85}
lights:
  - &lamp {type: rect, center: [-2.6, 4.2, -5.5], size: [0.5, 0.9], look_at: [0, 0, 1], radiance: [620, 10, 10]}
  - {<<: *lamp, center: [0, 4.2, -6.1], radiance: [10, 620, 10]}
  - {<<: *lamp, center: [2.6, 4.2, -5.5], radiance: [10, 10, 620]}
  - {type: rect, name: fill, center: [2, 5, 8], size: 4, look_at: [0, 0, 0], radiance: 2.2}
objects:
  - {type: polygon, name: floor, vertices: [[-12, 0, -5], [-12, 0, 8], [12, 0, 8], [12, 0, -5]], material: paper}
  - {type: sphere, center: [0, 0.42, 0], radius: 0.42, segments: 128, material: paper}
  - &rod {type: cylinder, center: [0, 0.65, 1.15], radius: 0.045, height: 1.3, segments: 32, material: paper, rotate: [0, 12, 0]}
  - {<<: *rod, rotate: [0, 36, 0]}
  - {<<: *rod, rotate: [0, 60, 0]}
  - {<<: *rod, rotate: [0, 84, 0]}
  - {<<: *rod, rotate: [0, 108, 0]}
  - {<<: *rod, rotate: [0, 132, 0]}
  - {<<: *rod, rotate: [0, 156, 0]}
  - {<<: *rod, rotate: [0, 180, 0]}
  - {<<: *rod, rotate: [0, 204, 0]}
  - {<<: *rod, rotate: [0, 228, 0]}
  - {<<: *rod, rotate: [0, 252, 0]}
  - {<<: *rod, rotate: [0, 276, 0]}
  - {<<: *rod, rotate: [0, 300, 0]}
  - {<<: *rod, rotate: [0, 324, 0]}
  - {<<: *rod, rotate: [0, 348, 0]}
  - {type: torus, center: [0, 1.3, 0], major_radius: 1.15, minor_radius: 0.06, segments: 96, material: paper}
