# A courtyard in Seville through a March afternoon. The sun is placed by the clock; a second, very wide one is the sky.
#   penumbra animate scenes/sun-study.yaml -o outputs/sun-study/####.png
version: 1
camera: {position: [23, 21, 41], look_at: [0.3, 1.2, 0], fov: 19.5}
image: {width: 1280, height: 800, tonemap: filmic}
ambient: [0.105, 0.125, 0.13]
materials:
  ground: {color: "#b9b9ac"}
  stone: {color: "#e6e1d5"}
  render: {color: "#f7f6f2"}
  ochre: {color: "#f0b445"}
  rose: {color: "#d0624e"}
  timber: {color: "#a87850"}
  water: {color: "#3f97ad"}
  leaves: {color: "#7d9a5c"}
lights:
  - type: sun
    name: sun
    latitude: 37.39
    longitude: -5.99
    date: 2026-03-10
    utc_offset: 1
    irradiance: [4.4, 4.5, 4.2]
    keyframes:
      - {frame: 1, time: "16:20", temperature: 5400}
      - {frame: 72, time: "19:00", temperature: 3200}
  - {type: sun, name: sky, direction: [-0.5, -1, -0.6], angle: 90, irradiance: 0.95, temperature: 12000}
objects:
  - {type: polygon, name: ground, vertices: [[-90, 0, -90], [-90, 0, 90], [90, 0, 90], [90, 0, -90]], material: ground}
  - {type: box, name: plinth, min: [-10, 0, -8], max: [9, 0.4, 7], material: stone}
  - {type: box, name: step, min: [-4.5, 0, 7], max: [1.5, 0.2, 7.5], material: stone}
  - {type: box, name: pool, min: [-3, 0.4, 2.6], max: [6.5, 0.42, 5.4], material: water}

  # The hall, behind its colonnade
  - {type: box, name: hall, min: [-9, 0.4, -7.5], max: [3, 4, -4.5], material: render}
  - {type: box, name: roof, min: [-9.3, 4, -7.8], max: [3, 4.3, -2.4], material: render}
  - &column {type: box, min: [-0.14, 0.4, -0.3], max: [0.14, 4, 0.3], material: render, translate: [-8.9, 0, -2.8]}
  - {<<: *column, translate: [-7.45, 0, -2.8]}
  - {<<: *column, translate: [-6, 0, -2.8]}
  - {<<: *column, translate: [-4.55, 0, -2.8]}
  - {<<: *column, translate: [-3.1, 0, -2.8]}
  - {<<: *column, translate: [-1.65, 0, -2.8]}
  - {<<: *column, translate: [-0.2, 0, -2.8]}
  - {<<: *column, translate: [1.25, 0, -2.8]}

  # The tower, and the stair to the roof
  - {type: box, name: tower, min: [3, 0.4, -7.8], max: [6, 7.4, -4.6], material: rose}
  - &tread {type: box, min: [0, -0.14, -0.5], max: [1.5, 0, 0], material: render, translate: [3.2, 3.945, -2.1]}
  - {<<: *tread, translate: [3.2, 3.59, -1.68]}
  - {<<: *tread, translate: [3.2, 3.235, -1.26]}
  - {<<: *tread, translate: [3.2, 2.88, -0.84]}
  - {<<: *tread, translate: [3.2, 2.525, -0.42]}
  - {<<: *tread, translate: [3.2, 2.17, 0]}
  - {<<: *tread, translate: [3.2, 1.815, 0.42]}
  - {<<: *tread, translate: [3.2, 1.46, 0.84]}
  - {<<: *tread, translate: [3.2, 1.105, 1.26]}
  - {<<: *tread, translate: [3.2, 0.75, 1.68]}
  - {type: box, name: landing, min: [3, 4.16, -4.6], max: [4.7, 4.3, -2.6], material: render}

  # The pergola, on a wall with a gate
  - {type: box, min: [-9.3, 0.4, -1.5], max: [-9, 3.2, 1.4], material: ochre}
  - {type: box, min: [-9.3, 0.4, 3], max: [-9, 3.2, 6.3], material: ochre}
  - {type: box, min: [-9.3, 2.6, 1.4], max: [-9, 3.2, 3], material: ochre}
  - {type: box, name: beam, min: [-5.6, 3, -1.5], max: [-5.45, 3.2, 6.3], material: timber}
  - &post {type: box, min: [-5.6, 0.4, -0.075], max: [-5.45, 3, 0.075], material: timber, translate: [0, 0, -1.3]}
  - {<<: *post, translate: [0, 0, 2.4]}
  - {<<: *post, translate: [0, 0, 6.1]}
  - &slat {type: box, min: [-9.5, 3.2, -0.09], max: [-5, 3.3, 0.09], material: timber, translate: [0, 0, -1.3]}
  - {<<: *slat, translate: [0, 0, -0.731]}
  - {<<: *slat, translate: [0, 0, -0.162]}
  - {<<: *slat, translate: [0, 0, 0.408]}
  - {<<: *slat, translate: [0, 0, 0.977]}
  - {<<: *slat, translate: [0, 0, 1.546]}
  - {<<: *slat, translate: [0, 0, 2.115]}
  - {<<: *slat, translate: [0, 0, 2.685]}
  - {<<: *slat, translate: [0, 0, 3.254]}
  - {<<: *slat, translate: [0, 0, 3.823]}
  - {<<: *slat, translate: [0, 0, 4.392]}
  - {<<: *slat, translate: [0, 0, 4.962]}
  - {<<: *slat, translate: [0, 0, 5.531]}
  - {<<: *slat, translate: [0, 0, 6.1]}

  # Orange trees
  - &trunk {type: cylinder, center: [0, 1, 0], radius: 0.08, height: 2, segments: 12, material: timber, translate: [-2.2, 0, 0.2]}
  - {<<: *trunk, translate: [7.6, 0, -2]}
  - {<<: *trunk, translate: [7.6, 0, 2]}
  - &crown {type: sphere, center: [0, 2.6, 0], radius: 0.95, segments: 40, material: leaves, translate: [-2.2, 0, 0.2]}
  - {<<: *crown, translate: [7.6, 0, -2]}
  - {<<: *crown, translate: [7.6, 0, 2]}
