format: 1
id: middle-third-rule
subject: Strength of Materials
topic: direct-and-bending-stress
bloom: understand
marks: 4
family: core-theory
symbols: [b, d]
text: |
  Show that a compressive load on an axis of symmetry of a rectangular section causes no tension if it acts within
  the middle third. Sketch the core of the section.
answer:
  - say: Condition
    passage: |
      There is no tension if the bending stress does not exceed the direct stress: $Pe/Z \le P/A$, so $e \le Z/A$.
    marks: 1
  - say: Rectangle
    passage: |
      For an eccentricity along the side $b$, $Z = db^2/6$ and $A = bd$, so $e \le b/6$. The load may lie this far
      on either side of the centre, that is, within the middle $b/3$. Along the other side it must likewise lie
      within the middle $d/3$.
    marks: 2
  - say: Core
    passage: It is a rhombus, with diagonals $b/3$ and $d/3$.
    figure: {draw: core, with: {parts: {shape: rectangle, width: b, height: d}}}
    marks: 1
keep_apart: [rectangle-limit-of-eccentricity, rectangular-pier-core]
