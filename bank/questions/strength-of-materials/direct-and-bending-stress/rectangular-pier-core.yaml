format: 1
id: rectangular-pier-core
subject: Strength of Materials
topic: direct-and-bending-stress
bloom: understand
marks: 4
family: hollow-core
text: |
  A hollow rectangular pier is {{ B }} by {{ D }} outside, and its wall is {{ t }} thick. Find the limit of
  eccentricity for no tension along each axis of symmetry, and sketch the core of the section.
system: N-mm
given:
  B: {range: [1000, 1600], step: 100, unit: mm}
  D: {range: [600, 900], step: 100, unit: mm}
  t: {choices: [100, 150, 200], unit: mm}
steps:
  - say: Inside sizes, and area
    eq:
      - b = B - 2*t
      - d = D - 2*t
      - A = B*D - b*d
    unit: {b: mm, d: mm, A: mm^2}
    marks: 1
  - say: Along the {{ B }} side
    passage: At the limit $Pe/Z = P/A$, so $e = Z/A$.
    eq:
      - Z_y = (D*B^3 - d*b^3)/(6*B)
      - e_x = Z_y/A
    unit: {Z_y: mm^3, e_x: mm}
    marks: 1
  - say: Along the {{ D }} side
    eq:
      - Z_x = (B*D^3 - b*d^3)/(6*D)
      - e_y = Z_x/A
    unit: {Z_x: mm^3, e_y: mm}
    marks: 1
  - say: Core
    passage: It is a rhombus, whose diagonals are twice these limits.
    figure: {draw: core, with: {parts: {shape: rectangle, width: B, height: D, thickness: t}}}
    marks: 1
answers: [e_x, e_y]
mistakes:
  - name: used the limit for a solid rectangle
    eq: e_x = B/6
examples:
  - given: {B: 1400, D: 600, t: 200}
    expect: {e_x: 269.05, e_y: 127.78}
