format: 1
id: classification-of-brakes
subject: Theory of Machines
topic: brakes
bloom: remember
marks: 4
family: brake-kinds
keep_apart:
  [band-block-force, band-block-torque, band-brake-flywheel, band-brake-force, band-brake-torque, band-brake-width,
   block-brake-torque, differential-band-brake-torque, disc-and-drum-brakes-compared, disc-brake-working,
   internal-expanding-brake-working, simple-and-differential-band-brakes]
text: Give the detailed classification of brakes.
answer:
  - say: By the way the energy is absorbed
    passage: |
      - Mechanical (friction) brakes.
      - Hydraulic brakes, such as the fluid retarder.
      - Electric brakes, such as the eddy-current and regenerative brakes.
    marks: 1
  - say: Mechanical brakes, by the direction of the pressing force
    passage: |
      - Radial brakes, which are external (block, band) or internal (expanding shoe).
      - Axial brakes, such as the disc and cone brakes.
    marks: 1
  - say: Mechanical brakes, by the shape of the friction element
    passage: |
      - Block or shoe brakes, single or double.
      - Band brakes, simple or differential, and the band and block brake.
      - Disc brakes.
    marks: 1
  - say: By the way the brake is operated
    passage: By rods or cables, by hydraulic pressure, by compressed air, by vacuum or by an electromagnet.
    marks: 1
note: Accept a tree chart that shows the same classes.
