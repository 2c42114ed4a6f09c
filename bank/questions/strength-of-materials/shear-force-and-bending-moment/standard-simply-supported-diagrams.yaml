format: 1
id: standard-simply-supported-diagrams
subject: Strength of Materials
topic: shear-force-and-bending-moment
bloom: remember
marks: 4
symbols: [W, w, L]
text: |
  Sketch the shear force and bending moment diagrams, with their greatest values, for a simply supported beam of
  span $L$ that carries (i) a point load $W$ at mid-span and (ii) a uniformly distributed load $w$ per unit length
  over the whole span.
answer:
  - say: Signs
    passage: |
      Shear force is positive when the forces to the left of a section act upwards. A sagging moment is positive,
      and a hogging moment is negative.
  - say: Point load at mid-span
    passage: |
      The shear force is $+W/2$ in the left half and $-W/2$ in the right half. The greatest moment is $WL/4$,
      sagging, under the load.
    figure: {draw: beam, with: {length: L, loads: [{force: W, at: L/2}], view: diagrams}}
    marks: 2
  - say: Uniformly distributed load
    passage: |
      The shear force falls evenly from $+wL/2$ to $-wL/2$. The moment diagram is a parabola, with $wL^2/8$,
      sagging, at mid-span.
    figure: {draw: beam, with: {length: L, loads: [{udl: w}], view: diagrams}}
    marks: 2
keep_apart: [simply-supported-udl-greatest-values]
