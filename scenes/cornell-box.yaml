# The Cornell box, two units on a side.
# Ambient light and a faint glow from the open side stand in for the bounces.
version: 1
camera: {position: [0, 1, 3.85], look_at: [0, 1, 0], fov: 38.5}
image: {width: 800, height: 800}
ambient: [0.07, 0.057, 0.04]
materials:
  white: {color: [0.73, 0.71, 0.68]}
  red: {color: [0.63, 0.065, 0.05]}
  green: {color: [0.14, 0.45, 0.09]}
lights:
  - {type: rect, name: lamp, center: [0, 1.999, 0], size: [0.5, 0.4], look_at: [0, 0, 0], radiance: [30, 25, 17], visible: true}
  - {type: rect, name: glow, center: [-0.2, 0.9, 2.2], size: 1.4, look_at: [-0.2, 0.9, 0], radiance: [0.75, 0.62, 0.45]}
objects:
  - {type: polygon, name: floor, vertices: [[-1, 0, -1], [-1, 0, 1], [1, 0, 1], [1, 0, -1]], material: white}
  - {type: polygon, name: ceiling, vertices: [[-1, 2, -1], [1, 2, -1], [1, 2, 1], [-1, 2, 1]], material: white}
  - {type: polygon, name: back wall, vertices: [[-1, 0, -1], [1, 0, -1], [1, 2, -1], [-1, 2, -1]], material: white}
  - {type: polygon, name: left wall, vertices: [[-1, 0, -1], [-1, 2, -1], [-1, 2, 1], [-1, 0, 1]], material: red}
  - {type: polygon, name: right wall, vertices: [[1, 0, -1], [1, 0, 1], [1, 2, 1], [1, 2, -1]], material: green}
  - {type: box, name: tall block, min: [-0.3, 0, -0.3], max: [0.3, 1.2, 0.3], rotate: [0, 18, 0], translate: [-0.34, 0, -0.29], material: white}
  - {type: box, name: short block, min: [-0.3, 0, -0.3], max: [0.3, 0.6, 0.3], rotate: [0, -17, 0], translate: [0.33, 0, 0.38], material: white}
