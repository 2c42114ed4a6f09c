format: 1
id: contraflexure-and-contra-shear
subject: Strength of Materials
topic: shear-force-and-bending-moment
bloom: remember
marks: 2
text: |
  Define the point of contraflexure and the point of contra-shear.
answer:
  - say: Point of contraflexure
    passage: |
      It is a point at which the bending moment is zero and changes sign, from sagging to hogging or the reverse.
      The beam's curvature reverses there.
    marks: 1
  - say: Point of contra-shear
    passage: |
      It is a point at which the shear force changes sign. The bending moment there is a maximum, either sagging or
      hogging.
    marks: 1
note: The two points are different. Give no mark for one definition offered as the other.
