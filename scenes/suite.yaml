# The example scenes as image tests; `dotnet test` runs them. After a change that is meant to alter them:
#   penumbra test scenes/suite.yaml --update --report outputs/report.html
version: 1
defaults: {width: 160}
cases:
  - {name: cornell box, scene: cornell-box.yaml, reference: references/cornell-box.png}
  - name: cornell box, reference method
    scene: cornell-box.yaml
    reference: references/cornell-box-reference.png
    method: reference
    samples: 4
    antialias: 1
  - {name: pergola, scene: pergola.yaml, reference: references/pergola.png}
  - name: pergola, irradiance
    scene: pergola.yaml
    reference: references/pergola-irradiance.exr
    pass: irradiance
    width: 96
    fail: 0.0001
  - {name: spiral stair, scene: spiral-stair.yaml, reference: references/spiral-stair.png}
  - name: spiral stair, depth
    scene: spiral-stair.yaml
    reference: references/spiral-stair-depth.png
    pass: depth
    bit_depth: 16
    fail: 0.0001
  - {name: sun study, scene: sun-study.yaml, reference: references/sun-study.png}
  - {name: still life, scene: still-life.yaml, reference: references/still-life.png}
  - name: still life, normals
    scene: still-life.yaml
    reference: references/still-life-normal.png
    pass: normal
  - {name: three lights, scene: three-lights.yaml, reference: references/three-lights.png}
  - name: three lights, shadow
    scene: three-lights.yaml
    reference: references/three-lights-shadow.png
    pass: shadow
  - {name: product, scene: product.yaml, reference: references/product.png, antialias: 4}
  - {name: interior, scene: interior.yaml, reference: references/interior.png, antialias: 1}
  - {name: desk by bsp, scene: desk-145.yaml, reference: references/desk-145-bsp.png, method: bsp}
  - {name: desk by mesh, scene: desk-307.yaml, reference: references/desk-307-mesh.png, method: mesh}
  - {name: desk regions, scene: desk-475.yaml, reference: references/desk-475-regions.png, method: mesh, pass: regions}
  - {name: mobile at frame 20, scene: mobile.yaml, reference: references/mobile-20.png, frame: 20}
