# A seamless loop: the last keys are at frame 49, one past the end, where everything is back at its start.
#   penumbra animate scenes/mobile.yaml -o outputs/mobile/##.png
version: 1
camera: {position: [0, 3.7, 7.4], look_at: [-0.5, 0.85, 0], fov: 25}
image: {width: 960, height: 540, tonemap: filmic}
animation: {frames: 48, fps: 16}
ambient: [0.13, 0.14, 0.17]
materials:
  paper: {color: "#e6dccd"}
  coral: {color: "#e2674a"}
  mustard: {color: "#e8b33c"}
  teal: {color: "#2c8587"}
  ink: {color: "#34426b"}
lights:
  - {type: rect, name: key, center: [-3, 7, 2.6], size: 1.1, look_at: [0, 0, 0], radiance: [178, 166, 148]}
objects:
  - {type: polygon, name: floor, vertices: [[-30, 0, -40], [-30, 0, 6], [30, 0, 6], [30, 0, -40]], material: paper}
  - {type: cylinder, name: foot, center: [0, 0.04, 0], radius: 0.3, height: 0.08, segments: 40, material: ink}
  - {type: cylinder, name: post, center: [0, 1.08, 0], radius: 0.03, height: 2, segments: 12, material: ink}

  # Objects turn about the origin, so parts that share keyframes move as one.
  - type: box
    name: upper arm
    min: [-1.5, 2, -0.02]
    max: [1.5, 2.04, 0.02]
    material: ink
    keyframes: &upper [{frame: 1, rotate: [0, 20, 0]}, {frame: 49, rotate: [0, 380, 0]}]
  - {type: box, name: ball wire, min: [1.44, 1.3, -0.008], max: [1.456, 2, 0.008], material: ink, keyframes: *upper}
  - {type: sphere, name: ball, center: [1.448, 1, 0], radius: 0.32, segments: 32, material: coral, keyframes: *upper}
  - {type: box, name: ring wire, min: [-1.456, 0.75, -0.008], max: [-1.44, 2, 0.008], material: ink, keyframes: *upper}
  - {type: torus, name: ring, center: [-1.448, 0.75, 0], major_radius: 0.36, minor_radius: 0.075, segments: 32, material: mustard, keyframes: *upper}
  - {type: box, name: spoke, min: [-1.8, 0.742, -0.008], max: [-1.1, 0.758, 0.008], material: ink, keyframes: *upper}

  - type: box
    name: lower arm
    min: [-0.76, 1.5, -0.02]
    max: [0.76, 1.54, 0.02]
    material: ink
    keyframes: &lower [{frame: 1, rotate: [0, 130, 0]}, {frame: 49, rotate: [0, -230, 0]}]
  - {type: box, name: cube wire, min: [0.7, 0.6, -0.008], max: [0.716, 1.5, 0.008], material: ink, keyframes: *lower}
  - {type: box, name: cube, min: [0.528, 0.24, -0.18], max: [0.888, 0.6, 0.18], material: teal, keyframes: *lower}
  - {type: polygon, name: sail, vertices: [[-0.72, 1.5, 0], [-1, 0.95, 0], [-0.72, 0.7, 0], [-0.44, 0.95, 0]], material: teal, keyframes: *lower}

  # Its shadow is sharp where it lands, and melts as it rises.
  - type: box
    name: tumbler
    min: [-0.22, -0.22, -0.22]
    max: [0.22, 0.22, 0.22]
    material: coral
    interpolation: smooth
    keyframes:
      - {frame: 1, translate: [-2.5, 0.22, 0.9]}
      - {frame: 7, rotate: [0, 30, 0]}
      - {frame: 25, translate: [-2.5, 1.5, 0.9]}
      - {frame: 43, rotate: [180, 120, 0]}
      - {frame: 49, translate: [-2.5, 0.22, 0.9]}
