format: 1
id: single-double-and-punching-shear
subject: Strength of Materials
topic: stress-and-strain
bloom: remember
marks: 4
text: |
  Define shear stress. With sketches, distinguish single shear from double shear of a rivet. What is punching shear?
answer:
  - say: Shear stress
    passage: |
      It is the resistance per unit area to a force that acts along a section, and tends to slide one part over the
      other.
    marks: 1
  - say: Single and double shear
    passage: |
      In single shear, as in a lap joint, one section of the rivet resists the load: $\tau = P/A$. In double shear,
      as in a butt joint with two covers, two sections share it: $\tau = P/(2A)$.
    figure: som-single-and-double-shear.svg
    marks: 2
  - say: Punching shear
    passage: |
      It is the shear on the wall of a hole as it is punched. For a hole of diameter $d$ in a plate of thickness
      $t$, $\tau = P/(\pi d t)$.
    marks: 1
keep_apart: [punching-force, pin-in-double-shear]
