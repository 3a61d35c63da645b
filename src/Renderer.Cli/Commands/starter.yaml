# Y is up, angles are in degrees, and a point is [x, y, z].
version: 1

camera:
  position: [2.2, 2.2, 5.5]
  look_at: [0, 0.45, 0]
  fov: 24  # from the top of the image to the bottom

image:
  width: 1280
  height: 720
  exposure: 0  # in stops: 1 is twice as bright
  tonemap: filmic  # 'filmic' rolls highlights off, and 'srgb' clips them
  background: 0.2  # a colour, or 'transparent'

# Light from all around, which fills the shadows.
ambient: 0.2

# A colour is one linear value, [r, g, b], or "#rrggbb" in sRGB.
materials:
  clay: {color: "#c8674a"}
  enamel: {color: "#2f6690", roughness: 0.3}
  paper: {color: 0.8}

# A larger light gives softer shadows, and more light at the same radiance.
lights:
  - {type: rect, name: key, center: [-3, 4.5, 3], look_at: [0, 0, 0], size: 2, radiance: 24}
  - {type: rect, name: fill, center: [5, 3, 2], look_at: [0, 0, 0], size: 3, radiance: 2}

objects:
  - {type: polygon, name: floor, vertices: [[-40, 0, -40], [-40, 0, 40], [40, 0, 40], [40, 0, -40]], material: paper}
  - {type: sphere, name: ball, center: [-0.9, 0.5, 0.2], radius: 0.5, material: enamel}
  - type: box
    name: block
    min: [-0.4, 0, -0.4]
    max: [0.4, 1.1, 0.4]
    rotate: [0, -15, 0]
    translate: [0.3, 0, -0.4]
    material: clay
  - {type: torus, name: ring, center: [1.1, 0.12, 0.5], major_radius: 0.35, minor_radius: 0.12, material: paper}
  # A model from a glTF, OBJ, PLY or STL file, with a path from this file:
  # - {type: mesh, file: chair.glb, scale: 1, translate: [0, 0, 1]}
