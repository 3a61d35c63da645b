# A product shot: glass, metal and glaze on plinths, under a soft box, a strip and a slatted spot.
version: 1
camera: {position: [0.9, 2.0, 8.2], look_at: [0, 0.98, 0], fov: 20}
image: {width: 1280, height: 720, exposure: 0.4, tonemap: filmic, background: [0.2, 0.15, 0.13]}
ambient: [0.17, 0.14, 0.13]
materials:
  paper: {color: "#d9a48f"}
  plaster: {color: "#efe4da", roughness: 0.7}
  slate: {color: "#27454a", roughness: 0.3}
  chrome: {color: 0.92, metallic: 1, roughness: 0}
  gold: {color: [1, 0.74, 0.32], metallic: 1, roughness: 0.28}
  polished: {color: [1, 0.74, 0.32], metallic: 1, roughness: 0.05}
  glaze: {color: "#12565c", roughness: 0}
  amber: {glass: true, color: [1, 0.66, 0.24]}
  label: {color: "#f6f1e7", roughness: 0.6}
lights:
  - {type: rect, name: soft box, center: [-3.6, 4.6, 4.5], size: [3, 2.4], look_at: [0, 0.6, 0], radiance: 6.5}
  - {type: rect, name: strip, center: [4.6, 2.4, 1.6], size: [0.5, 3.4], look_at: [0, 0.8, 0], radiance: 7, temperature: 9000}
  - {type: rect, name: spot, center: [-11, 9, 9], size: 0.5, look_at: [0, 1, 0], radiance: 2600, temperature: 5000}
objects:
  - {type: polygon, name: table, vertices: [[-9, 0, 9], [9, 0, 9], [9, 0, -1.7], [-9, 0, -1.7]], material: paper}
  - {type: polygon, name: backdrop, vertices: [[-9, 0, -1.7], [9, 0, -1.7], [9, 7, -1.7], [-9, 7, -1.7]], material: paper}

  - {type: cylinder, name: plinth, center: [0, 0.22, 0], radius: 0.85, height: 0.44, segments: 96, material: plaster}
  - {type: cylinder, name: low plinth, center: [1.45, 0.08, 0.55], radius: 0.62, height: 0.16, segments: 96, material: slate}
  - {type: box, name: block, min: [-0.4, 0, -0.4], max: [0.4, 0.75, 0.4], rotate: [0, 28, 0], translate: [-1.5, 0, -0.55], material: plaster}

  - {type: cylinder, name: bottle, center: [0, 0.95, 0], radius: 0.38, height: 1.02, segments: 96, material: amber, casts_shadow: true}
  - {type: cylinder, name: label, center: [0, 0.82, 0], radius: 0.384, height: 0.3, segments: 96, material: label}
  - {type: torus, name: band, center: [0, 0.97, 0], major_radius: 0.382, minor_radius: 0.008, material: gold}
  - {type: cylinder, name: collar, center: [0, 1.52, 0], radius: 0.13, height: 0.12, material: gold}
  - {type: sphere, name: stopper, center: [0, 1.77, 0], radius: 0.22, material: polished}

  - {type: sphere, name: glazed ball, center: [-1.5, 1.08, -0.55], radius: 0.33, material: glaze}
  - {type: torus, name: ring, major_radius: 0.36, minor_radius: 0.075, rotate: [90, -25, 0], translate: [1.45, 0.595, 0.5], material: gold}
  - {type: sphere, name: chrome ball, center: [-1.0, 0.24, 1.2], radius: 0.24, material: chrome}
  - {type: sphere, name: bead, center: [0.62, 0.11, 1.35], radius: 0.11, segments: 48, material: glaze}

  # Out of sight, between the spot and the backdrop.
  - &slat {type: box, name: slat 1, min: [-0.02, -0.13, -1.6], max: [0.02, 0.13, 1.6], rotate: [0, 45, 0], translate: [-5, 5.3, 2.8]}
  - {<<: *slat, name: slat 2, translate: [-5, 5.8, 2.8]}
  - {<<: *slat, name: slat 3, translate: [-5, 6.3, 2.8]}
  - {<<: *slat, name: slat 4, translate: [-5, 4.8, 2.8]}
