format: 1
id: shaft-stresses
subject: Machine Design
topic: shafts
bloom: understand
marks: 1
family: shaft-loading
keep_apart: [axle-diameter, flywheel-arm-section]
text: Name the two main stresses in a transmission shaft, with the cause of each.
answer:
  - points:
      - '**Torsional shear stress**, from the torque transmitted.'
      - >-
        **Bending stress** (tensile and compressive), from the forces on gears and pulleys and from the weight
        carried.
    each: 0.5
note: Axial stress from an end thrust may be added, but is not required.
