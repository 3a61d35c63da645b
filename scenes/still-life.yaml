# Every built-in shape under a large softbox: shadows are crisp where things touch the table, and melt away from it.
version: 1
camera: {position: [0.4, 2.1, 6.2], look_at: [0.15, 0.62, 0], fov: 25}
image: {width: 1280, height: 720, tonemap: filmic}
ambient: [0.05, 0.048, 0.05]
materials:
  paper: {color: "#e6dccd"}
  coral: {color: "#e2674a"}
  mustard: {color: "#e8b33c"}
  teal: {color: "#2c8587"}
  ink: {color: "#34426b"}
  chalk: {color: "#f4f1ea"}
lights:
  - {type: rect, name: key, center: [-4.2, 4, 2.6], size: [1.8, 1.8], look_at: [0, 0.5, 0], radiance: [44, 41, 37]}
  - {type: disk, name: fill, center: [4.5, 3, 5], radius: 2, segments: 16, look_at: [0, 0.5, 0], radiance: [2, 2.3, 2.9]}
objects:
  - {type: polygon, name: table, vertices: [[-6, 0, -1.6], [-6, 0, 5], [6, 0, 5], [6, 0, -1.6]], material: paper}
  - {type: polygon, name: backdrop, vertices: [[-6, 0, -1.6], [6, 0, -1.6], [6, 4, -1.6], [-6, 4, -1.6]], material: paper}
  - {type: cylinder, name: plinth, center: [-1.05, 0.36, -0.3], radius: 0.48, height: 0.72, segments: 128, material: chalk}
  - {type: sphere, name: ball, center: [-1.05, 1.12, -0.3], radius: 0.4, segments: 160, material: coral}
  - {type: torus, name: ring, major_radius: 0.62, minor_radius: 0.13, segments: 160, rotate: [90, -25, 0], translate: [0.3, 0.75, -0.35], material: mustard}
  - {type: box, name: block, min: [-0.3, 0, -0.3], max: [0.3, 0.6, 0.3], rotate: [0, 38, 0], translate: [1.4, 0, 0.35], material: teal}
  - {type: sphere, name: pearl, center: [1.4, 0.77, 0.35], radius: 0.17, segments: 96, material: chalk}
  - {type: sphere, name: marble, center: [-0.25, 0.2, 0.95], radius: 0.2, segments: 96, material: ink}
  - {type: torus, name: bangle, center: [0.55, 0.055, 1.1], major_radius: 0.26, minor_radius: 0.055, segments: 96, material: coral}
