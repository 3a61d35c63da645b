# A breakfast room in the morning sun. Two broad lights stand in for the bounces, so the picture has no noise.
version: 1
camera: {position: [2.6, 1.35, 4.5], look_at: [-0.55, 1.08, -1], fov: 33}
image: {width: 1280, height: 720, exposure: 0.9, tonemap: filmic, background: [2.2, 2.6, 3.2]}
ambient: [0.12, 0.11, 0.1]
materials:
  plaster: {color: "#ebe5da"}
  sage: {color: "#8fa596", roughness: 0.5}
  white: {color: "#f2f0ea", roughness: 0.4}
  tiles: {texture: {checker: ["#d9d0c0", "#9c6a55"], size: [0.06, 0.0525]}, roughness: 0.065}
  marble: {color: "#e8e6e1", roughness: 0.05}
  oak: {color: "#b9824c", roughness: 0.45}
  teal: {color: "#28535a", roughness: 0.35}
  brass: {color: [0.9, 0.68, 0.3], metallic: 1, roughness: 0.3}
  glaze: {color: "#1d3f7a", roughness: 0.05}
  orange: {color: "#e8791c", roughness: 0.45}
  mirror: {color: 0.9, metallic: 1, roughness: 0}
lights:
  - {type: sun, direction: [1, -0.5, -0.5], irradiance: 6, temperature: 4900}
  - {type: rect, name: sky, center: [-3.25, 1.65, 0.1], size: [2.4, 2.1], look_at: [0, 1.65, 0.1], radiance: 2.2, temperature: 9000}
  - {type: rect, name: from the floor, center: [0, 0.002, 0.2], size: [4, 3], look_at: [0, 1, 0.2], radiance: 0.4, temperature: 4200}
  - {type: rect, name: from the room, center: [3.2, 2, 3.5], size: [3, 1.8], look_at: [-1, 1, -1], radiance: 2, temperature: 5600}
  - {type: sphere, name: lamp, center: [-0.6, 2.03, -0.2], radius: 0.16, radiance: 4, temperature: 3400, visible: true}
objects:
  - {type: polygon, name: floor, vertices: [[-3, 0, 6], [4, 0, 6], [4, 0, -2], [-3, 0, -2]], material: tiles}
  - {type: polygon, name: ceiling, vertices: [[-3.2, 3, 6], [4, 3, 6], [4, 3, -2], [-3.2, 3, -2]], material: plaster}
  - {type: polygon, name: back wall, vertices: [[-3.2, 0, -2], [4, 0, -2], [4, 3, -2], [-3.2, 3, -2]], material: plaster}
  - {type: box, name: wainscot, min: [-3, 0, -2], max: [4, 0.95, -1.98], material: sage}
  - {type: box, name: rail, min: [-3, 0.95, -2], max: [4, 0.99, -1.95], material: white}
  - {type: box, name: skirting, min: [-3, 0, -2], max: [4, 0.11, -1.96], material: white}

  # The left wall, around a tall window.
  - {type: box, min: [-3.2, 0, -2], max: [-3, 3, -1.1], material: plaster}
  - {type: box, min: [-3.2, 0, 1.3], max: [-3, 3, 6], material: plaster}
  - {type: box, min: [-3.2, 0, -1.1], max: [-3, 0.55, 1.3], material: plaster}
  - {type: box, min: [-3.2, 2.7, -1.1], max: [-3, 3, 1.3], material: plaster}
  - {type: box, name: sill, min: [-3.2, 0.55, -1.15], max: [-2.92, 0.59, 1.35], material: white}
  - &mullion {type: box, min: [-3.15, 0.59, -1.12], max: [-3.1, 2.7, -1.07], material: white}
  - {<<: *mullion, translate: [0, 0, 0.595]}
  - {<<: *mullion, translate: [0, 0, 1.19]}
  - {<<: *mullion, translate: [0, 0, 1.785]}
  - {<<: *mullion, translate: [0, 0, 2.37]}
  - &bar {type: box, min: [-3.14, 1.1, -1.1], max: [-3.11, 1.125, 1.3], material: white}
  - {<<: *bar, translate: [0, 0.53, 0]}
  - {<<: *bar, translate: [0, 1.06, 0]}

  # A table, laid.
  - {type: cylinder, name: table, center: [-0.6, 0.735, -0.2], radius: 0.62, height: 0.03, material: marble}
  - {type: cylinder, center: [-0.6, 0.37, -0.2], radius: 0.035, height: 0.7, segments: 24, material: brass}
  - {type: cylinder, center: [-0.6, 0.01, -0.2], radius: 0.28, height: 0.02, segments: 48, material: brass}
  - {type: cylinder, name: vase, center: [-0.75, 0.89, -0.35], radius: 0.065, height: 0.28, segments: 32, material: glaze}
  - {type: cylinder, name: plate, center: [-0.42, 0.757, 0.02], radius: 0.17, height: 0.014, segments: 32, material: white}
  - &orange {type: sphere, center: [-0.46, 0.809, 0.06], radius: 0.045, segments: 20, material: orange}
  - {<<: *orange, translate: [0.09, 0, -0.02]}
  - {<<: *orange, translate: [0.02, 0, -0.1]}

  # Two chairs: the second is the first, turned and moved.
  - &seat {<<: &first {type: box, material: oak, rotate: [0, 70, 0], translate: [-1.5, 0, -0.45]}, min: [-0.21, 0.43, -0.21], max: [0.21, 0.46, 0.21]}
  - &crest {<<: *first, min: [-0.21, 0.8, -0.215], max: [0.21, 0.88, -0.175]}
  - &post1 {<<: *first, min: [-0.2, 0, -0.21], max: [-0.17, 0.8, -0.18]}
  - &post2 {<<: *first, min: [0.17, 0, -0.21], max: [0.2, 0.8, -0.18]}
  - &leg1 {<<: *first, min: [-0.2, 0, 0.17], max: [-0.17, 0.43, 0.2]}
  - &leg2 {<<: *first, min: [0.17, 0, 0.17], max: [0.2, 0.43, 0.2]}
  - &spindle1 {<<: *first, min: [-0.1, 0.46, -0.205], max: [-0.08, 0.8, -0.185]}
  - &spindle2 {<<: *first, min: [-0.01, 0.46, -0.205], max: [0.01, 0.8, -0.185]}
  - &spindle3 {<<: *first, min: [0.08, 0.46, -0.205], max: [0.1, 0.8, -0.185]}
  - {<<: [&second {rotate: [0, -105, 0], translate: [0.3, 0, 0.1]}, *seat]}
  - {<<: [*second, *crest]}
  - {<<: [*second, *post1]}
  - {<<: [*second, *post2]}
  - {<<: [*second, *leg1]}
  - {<<: [*second, *leg2]}
  - {<<: [*second, *spindle1]}
  - {<<: [*second, *spindle2]}
  - {<<: [*second, *spindle3]}

  # A sideboard under a round mirror, and the lamp's cord.
  - {type: box, name: sideboard, min: [0.6, 0.2, -1.95], max: [2.2, 0.74, -1.53], material: oak}
  - &door {type: box, min: [0.62, 0.22, -1.53], max: [1.13, 0.72, -1.515], material: teal}
  - {<<: *door, translate: [0.525, 0, 0]}
  - {<<: *door, translate: [1.05, 0, 0]}
  - &foot {type: cylinder, center: [0.7, 0.1, -1.6], radius: 0.016, height: 0.2, segments: 12, material: brass}
  - {<<: *foot, translate: [1.4, 0, 0]}
  - {<<: *foot, translate: [0, 0, -0.28]}
  - {<<: *foot, translate: [1.4, 0, -0.28]}
  - {type: box, min: [0.8, 0.74, -1.85], max: [1.1, 0.78, -1.63], material: orange}
  - {type: box, min: [0.82, 0.78, -1.84], max: [1.07, 0.81, -1.65], material: white}
  - {type: sphere, center: [1.9, 0.87, -1.74], radius: 0.13, segments: 32, material: glaze}
  - {type: cylinder, name: mirror, radius: 0.42, height: 0.02, segments: 48, rotate: [90, 0, 0], translate: [1.4, 1.65, -1.98], material: mirror}
  - {type: torus, major_radius: 0.425, minor_radius: 0.016, segments: 48, rotate: [90, 0, 0], translate: [1.4, 1.65, -1.97], material: brass}
  - {type: cylinder, name: cord, center: [-0.6, 2.61, -0.2], radius: 0.005, height: 0.78, segments: 8, material: brass}
  - {type: cylinder, center: [-0.6, 2.21, -0.2], radius: 0.035, height: 0.06, segments: 16, material: brass, casts_shadow: false}
  - {type: polygon, name: right wall, vertices: [[4, 0, -2], [4, 0, 6], [4, 3, 6], [4, 3, -2]], material: plaster}
  - {type: polygon, name: front wall, vertices: [[4, 0, 6], [-3.2, 0, 6], [-3.2, 3, 6], [4, 3, 6]], material: plaster}
