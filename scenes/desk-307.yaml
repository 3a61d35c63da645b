# A desk in a room, in 307 polygons: one of three sizes of the same scene, for the methods that build a mesh.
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
  - {type: box, name: bookcase side 1, min: [-2, 0, -1.28], max: [-1.97, 1.7, -0.98], material: oak}
  - {type: box, name: bookcase side 2, min: [-1.1, 0, -1.28], max: [-1.07, 1.7, -0.98], material: oak}
  - {type: box, name: shelf 1, min: [-1.97, 0.1, -1.28], max: [-1.1, 0.13, -0.98], material: oak}
  - {type: box, name: shelf 2, min: [-1.97, 0.49, -1.28], max: [-1.1, 0.52, -0.98], material: oak}
  - {type: box, name: shelf 3, min: [-1.97, 0.88, -1.28], max: [-1.1, 0.91, -0.98], material: oak}
  - {type: box, name: shelf 4, min: [-1.97, 1.27, -1.28], max: [-1.1, 1.3, -0.98], material: oak}
  - {type: box, name: shelf 5, min: [-1.97, 1.66, -1.28], max: [-1.1, 1.69, -0.98], material: oak}
  - {type: box, name: novel 1, min: [-0.02, 0, -0.09], max: [0.02, 0.225, 0.09], rotate: [0, -2, 0], translate: [-1.9, 0.91, -1.1], material: blue}
  - {type: box, name: novel 2, min: [-0.02, 0, -0.09], max: [0.02, 0.2, 0.09], rotate: [0, 3, 0], translate: [-1.838, 0.91, -1.1], material: green}
  - {type: box, name: novel 3, min: [-0.02, 0, -0.09], max: [0.02, 0.275, 0.09], rotate: [0, 1, 0], translate: [-1.776, 0.91, -1.1], material: paper}
  - {type: box, name: novel 4, min: [-0.02, 0, -0.09], max: [0.02, 0.25, 0.09], rotate: [0, -1, 0], translate: [-1.714, 0.91, -1.1], material: red}
  - {type: box, name: novel 5, min: [-0.02, 0, -0.09], max: [0.02, 0.225, 0.09], rotate: [0, -3, 0], translate: [-1.652, 0.91, -1.1], material: blue}
  - {type: box, name: novel 6, min: [-0.02, 0, -0.09], max: [0.02, 0.2, 0.09], rotate: [0, 2, 0], translate: [-1.59, 0.91, -1.1], material: green}
  - {type: box, name: atlas 1, min: [-0.02, 0, -0.09], max: [0.02, 0.25, 0.09], rotate: [0, -1, 0], translate: [-1.5, 0.52, -1.1], material: green}
  - {type: box, name: atlas 2, min: [-0.02, 0, -0.09], max: [0.02, 0.225, 0.09], rotate: [0, -3, 0], translate: [-1.438, 0.52, -1.1], material: paper}
  - {type: box, name: atlas 3, min: [-0.02, 0, -0.09], max: [0.02, 0.2, 0.09], rotate: [0, 2, 0], translate: [-1.376, 0.52, -1.1], material: red}
  - {type: box, name: atlas 4, min: [-0.02, 0, -0.09], max: [0.02, 0.275, 0.09], translate: [-1.314, 0.52, -1.1], material: blue}
  - {type: box, name: atlas 5, min: [-0.02, 0, -0.09], max: [0.02, 0.25, 0.09], rotate: [0, -2, 0], translate: [-1.252, 0.52, -1.1], material: green}
  - {type: box, name: spare chair leg 1, min: [-0.21, 0, -0.21], max: [-0.17, 0.42, -0.17], rotate: [0, -115, 0], translate: [1.6, 0, 0.75], material: oak}
  - {type: box, name: spare chair leg 2, min: [0.17, 0, -0.21], max: [0.21, 0.42, -0.17], rotate: [0, -115, 0], translate: [1.6, 0, 0.75], material: oak}
  - {type: box, name: spare chair leg 3, min: [0.17, 0, 0.17], max: [0.21, 0.42, 0.21], rotate: [0, -115, 0], translate: [1.6, 0, 0.75], material: oak}
  - {type: box, name: spare chair leg 4, min: [-0.21, 0, 0.17], max: [-0.17, 0.42, 0.21], rotate: [0, -115, 0], translate: [1.6, 0, 0.75], material: oak}
  - {type: box, name: spare chair seat, min: [-0.22, 0.42, -0.22], max: [0.22, 0.46, 0.22], rotate: [0, -115, 0], translate: [1.6, 0, 0.75], material: blue}
  - {type: box, name: spare chair post 1, min: [-0.21, 0.46, 0.17], max: [-0.17, 0.92, 0.21], rotate: [0, -115, 0], translate: [1.6, 0, 0.75], material: oak}
  - {type: box, name: spare chair post 2, min: [0.17, 0.46, 0.17], max: [0.21, 0.92, 0.21], rotate: [0, -115, 0], translate: [1.6, 0, 0.75], material: oak}
  - {type: box, name: spare chair rail 1, min: [-0.17, 0.62, 0.18], max: [0.17, 0.7, 0.2], rotate: [0, -115, 0], translate: [1.6, 0, 0.75], material: oak}
  - {type: box, name: spare chair rail 2, min: [-0.17, 0.8, 0.18], max: [0.17, 0.88, 0.2], rotate: [0, -115, 0], translate: [1.6, 0, 0.75], material: oak}
