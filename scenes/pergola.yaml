# Two layers of slats under a warm light. Their penumbrae overlap, and sharpen as they near what casts them.
version: 1
camera: {position: [-0.6, 1.7, 5.4], look_at: [0.75, 0.98, -1], fov: 30}
image: {width: 1280, height: 720, tonemap: filmic}
ambient: [0.07, 0.085, 0.125]
materials:
  plaster: {color: "#efe3d0"}
  paving: {color: "#ddd0bd"}
  cedar: {color: "#a9683f"}
  clay: {color: "#cf6a45"}
  glaze: {color: "#2f8a94"}
  leaves: {color: "#6f9a4e"}
lights:
  - {type: disk, name: sun, center: [-12, 18, 7.5], radius: 0.42, segments: 24, look_at: [0, 0, 0], radiance: [4300, 3500, 2500]}
  - {type: rect, name: sky, center: [7, 4, 9], size: 3.5, look_at: [0, 0, 0], radiance: [4.4, 5.8, 8.5]}
objects:
  - {type: polygon, name: terrace, vertices: [[-14, 0, -2], [-14, 0, 12], [12, 0, 12], [12, 0, -2]], material: paving}
  - {type: box, name: wall, min: [-14, 0, -2.3], max: [12, 4.6, -2], material: plaster}

  # The frame
  - &post {type: box, min: [-0.06, 0, -0.06], max: [0.06, 2.4, 0.06], material: cedar, translate: [-2.6, 0, 1.3]}
  - {<<: *post, translate: [-2.6, 0, -1.94]}
  - {<<: *post, translate: [2.2, 0, 1.3]}
  - {<<: *post, translate: [2.2, 0, -1.94]}
  - &beam {type: box, min: [-3, 2.4, -0.05], max: [2.6, 2.56, 0.05], material: cedar, translate: [0, 0, 1.3]}
  - {<<: *beam, translate: [0, 0, -1.94]}
  - &rafter {type: box, min: [-0.025, 2.56, -2], max: [0.025, 2.66, 1.7], material: cedar, translate: [-2.8, 0, 0]}
  - {<<: *rafter, translate: [-2.4, 0, 0]}
  - {<<: *rafter, translate: [-2, 0, 0]}
  - {<<: *rafter, translate: [-1.6, 0, 0]}
  - {<<: *rafter, translate: [-1.2, 0, 0]}
  - {<<: *rafter, translate: [-0.8, 0, 0]}
  - {<<: *rafter, translate: [-0.4, 0, 0]}
  - {<<: *rafter, translate: [0, 0, 0]}
  - {<<: *rafter, translate: [0.4, 0, 0]}
  - {<<: *rafter, translate: [0.8, 0, 0]}
  - {<<: *rafter, translate: [1.2, 0, 0]}
  - {<<: *rafter, translate: [1.6, 0, 0]}
  - {<<: *rafter, translate: [2, 0, 0]}
  - {<<: *rafter, translate: [2.4, 0, 0]}
  - &batten {type: box, min: [-3, 2.66, -0.035], max: [2.6, 2.685, 0.035], material: cedar, translate: [0, 0, -1.8]}
  - {<<: *batten, translate: [0, 0, -1.6]}
  - {<<: *batten, translate: [0, 0, -1.4]}
  - {<<: *batten, translate: [0, 0, -1.2]}
  - {<<: *batten, translate: [0, 0, -1]}
  - {<<: *batten, translate: [0, 0, -0.8]}
  - {<<: *batten, translate: [0, 0, -0.6]}
  - {<<: *batten, translate: [0, 0, -0.4]}
  - {<<: *batten, translate: [0, 0, -0.2]}
  - {<<: *batten, translate: [0, 0, 0]}
  - {<<: *batten, translate: [0, 0, 0.2]}
  - {<<: *batten, translate: [0, 0, 0.4]}
  - {<<: *batten, translate: [0, 0, 0.6]}
  - {<<: *batten, translate: [0, 0, 0.8]}
  - {<<: *batten, translate: [0, 0, 1]}
  - {<<: *batten, translate: [0, 0, 1.2]}
  - {<<: *batten, translate: [0, 0, 1.4]}
  - {<<: *batten, translate: [0, 0, 1.6]}

  # A screen on the sunny side
  - &louvre {type: box, min: [-2.62, 0, -1.88], max: [-2.58, 0.06, 1.24], material: cedar, translate: [0, 0.25, 0]}
  - {<<: *louvre, translate: [0, 0.425, 0]}
  - {<<: *louvre, translate: [0, 0.6, 0]}
  - {<<: *louvre, translate: [0, 0.775, 0]}
  - {<<: *louvre, translate: [0, 0.95, 0]}
  - {<<: *louvre, translate: [0, 1.125, 0]}
  - {<<: *louvre, translate: [0, 1.3, 0]}
  - {<<: *louvre, translate: [0, 1.475, 0]}
  - {<<: *louvre, translate: [0, 1.65, 0]}
  - {<<: *louvre, translate: [0, 1.825, 0]}
  - {<<: *louvre, translate: [0, 2, 0]}
  - {<<: *louvre, translate: [0, 2.175, 0]}

  # A bench
  - &plank {type: box, min: [-1.7, 0.42, -0.05], max: [0.3, 0.46, 0.05], material: cedar, translate: [0, 0, -1.8]}
  - {<<: *plank, translate: [0, 0, -1.67]}
  - {<<: *plank, translate: [0, 0, -1.54]}
  - {<<: *plank, translate: [0, 0, -1.41]}
  - &leg {type: box, min: [-0.07, 0, -1.85], max: [0.07, 0.42, -1.36], material: plaster, translate: [-1.45, 0, 0]}
  - {<<: *leg, translate: [0.05, 0, 0]}

  - {type: cylinder, name: pot, center: [1.1, 0.27, -1.25], radius: 0.3, height: 0.54, material: clay}
  - {type: torus, name: rim, center: [1.1, 0.54, -1.25], major_radius: 0.3, minor_radius: 0.04, material: clay}
  - {type: cylinder, name: trunk, center: [1.1, 0.8, -1.25], radius: 0.025, height: 0.6, segments: 16, material: cedar}
  - {type: sphere, name: topiary, center: [1.1, 1.38, -1.25], radius: 0.38, segments: 128, material: leaves}
  - {type: sphere, name: ball, center: [1.45, 0.33, 0.15], radius: 0.33, segments: 128, material: glaze}
