format: 1
id: define-shear-force-and-bending-moment
subject: Strength of Materials
topic: shear-force-and-bending-moment
bloom: remember
marks: 2
text: |
  Define the shear force and the bending moment at a section of a beam.
answer:
  - say: Shear force
    passage: |
      It is the algebraic sum of all the forces across the beam, reactions included, on one side of the section,
      left or right.
    marks: 1
  - say: Bending moment
    passage: |
      It is the algebraic sum of the moments about the section of all the forces, reactions included, on one side of
      it, left or right.
    marks: 1
