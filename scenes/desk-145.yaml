# A desk in a room, in 145 polygons: one of three sizes of the same scene, for the methods that build a mesh.
version: 1
camera: {position: [1.15, 2.05, 3.05], look_at: [-0.1, 0.62, 0], fov: 42}
image: {width: 1280, height: 720, tonemap: filmic}
ambient: [0.09, 0.085, 0.085]
materials:
  plaster: {color: "#ddd8cf"}
  oak: {color: "#c48f58"}
  steel: {color: "#454b55"}
  paper: {color: "#f2efe6"}
  red: {color: "#c9533f"}
  green: {color: "#5d9166"}
  blue: {color: "#47709e"}
lights:
  - {type: rect, name: panel, center: [-0.55, 2.65, 0.95], size: [0.6, 0.4], look_at: [-0.55, 0, 0.95], radiance: [88, 83, 75]}
objects:
  - {type: box, name: room, min: [-2.2, 0, -1.3], max: [2.2, 2.7, 3.2], material: plaster}
  - {type: polygon, name: letter, vertices: [[-0.45, 0.751, 0.05], [-0.4, 0.751, 0.33], [-0.2, 0.751, 0.3], [-0.25, 0.751, 0.02]], material: paper}
  - {type: box, name: desk top, min: [-0.8, 0.71, -0.4], max: [0.8, 0.75, 0.4], material: oak}
  - {type: box, name: desk leg 1, min: [-0.75, 0, -0.35], max: [-0.69, 0.71, -0.29], material: oak}
  - {type: box, name: desk leg 2, min: [0.69, 0, -0.35], max: [0.75, 0.71, -0.29], material: oak}
  - {type: box, name: desk leg 3, min: [0.69, 0, 0.29], max: [0.75, 0.71, 0.35], material: oak}
  - {type: box, name: desk leg 4, min: [-0.75, 0, 0.29], max: [-0.69, 0.71, 0.35], material: oak}
  - {type: box, name: drawer, min: [0.25, 0.56, -0.3], max: [0.67, 0.71, 0.34], material: oak}
  - {type: box, name: chair leg 1, min: [-0.21, 0, -0.21], max: [-0.17, 0.42, -0.17], rotate: [0, -24, 0], translate: [-0.15, 0, 0.75], material: oak}
  - {type: box, name: chair leg 2, min: [0.17, 0, -0.21], max: [0.21, 0.42, -0.17], rotate: [0, -24, 0], translate: [-0.15, 0, 0.75], material: oak}
  - {type: box, name: chair leg 3, min: [0.17, 0, 0.17], max: [0.21, 0.42, 0.21], rotate: [0, -24, 0], translate: [-0.15, 0, 0.75], material: oak}
  - {type: box, name: chair leg 4, min: [-0.21, 0, 0.17], max: [-0.17, 0.42, 0.21], rotate: [0, -24, 0], translate: [-0.15, 0, 0.75], material: oak}
  - {type: box, name: chair seat, min: [-0.22, 0.42, -0.22], max: [0.22, 0.46, 0.22], rotate: [0, -24, 0], translate: [-0.15, 0, 0.75], material: blue}
  - {type: box, name: chair post 1, min: [-0.21, 0.46, 0.17], max: [-0.17, 0.92, 0.21], rotate: [0, -24, 0], translate: [-0.15, 0, 0.75], material: oak}
  - {type: box, name: chair post 2, min: [0.17, 0.46, 0.17], max: [0.21, 0.92, 0.21], rotate: [0, -24, 0], translate: [-0.15, 0, 0.75], material: oak}
  - {type: box, name: chair rail 1, min: [-0.17, 0.62, 0.18], max: [0.17, 0.7, 0.2], rotate: [0, -24, 0], translate: [-0.15, 0, 0.75], material: oak}
  - {type: box, name: chair rail 2, min: [-0.17, 0.8, 0.18], max: [0.17, 0.88, 0.2], rotate: [0, -24, 0], translate: [-0.15, 0, 0.75], material: oak}
  - {type: box, name: screen foot, min: [-0.11, 0, -0.08], max: [0.11, 0.015, 0.08], rotate: [0, -12, 0], translate: [0.2, 0.75, -0.18], material: steel}
  - {type: box, name: screen neck, min: [-0.02, 0.015, -0.04], max: [0.02, 0.215, -0.02], rotate: [0, -12, 0], translate: [0.2, 0.75, -0.18], material: steel}
  - {type: box, name: screen, min: [-0.28, 0.12, -0.02], max: [0.28, 0.46, 0.005], rotate: [0, -12, 0], translate: [0.2, 0.75, -0.18], material: steel}
  - {type: box, name: keyboard, min: [-0.2, 0, -0.07], max: [0.2, 0.02, 0.07], rotate: [0, -8, 0], translate: [0.15, 0.75, 0.17], material: paper}
  - {type: box, name: book 1, min: [-0.02, 0, -0.09], max: [0.02, 0.2, 0.09], rotate: [0, -3, 0], translate: [-0.68, 0.75, -0.22], material: red}
  - {type: box, name: book 2, min: [-0.02, 0, -0.09], max: [0.02, 0.275, 0.09], rotate: [0, 2, 0], translate: [-0.618, 0.75, -0.22], material: blue}
  - {type: box, name: book 3, min: [-0.02, 0, -0.09], max: [0.02, 0.25, 0.09], translate: [-0.556, 0.75, -0.22], material: green}
  - {type: box, name: bin, min: [-0.13, 0, -0.13], max: [0.13, 0.34, 0.13], rotate: [0, 20, 0], translate: [1.15, 0, 0.1], material: green}
