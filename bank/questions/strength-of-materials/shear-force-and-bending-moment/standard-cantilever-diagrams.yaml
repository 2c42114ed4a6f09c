format: 1
id: standard-cantilever-diagrams
subject: Strength of Materials
topic: shear-force-and-bending-moment
bloom: remember
marks: 4
symbols: [W, w, L]
text: |
  Sketch the shear force and bending moment diagrams, with their greatest values, for a cantilever of length $L$
  that carries (i) a point load $W$ at the free end and (ii) a uniformly distributed load $w$ per unit length over
  its whole length.
answer:
  - say: Signs
    passage: |
      Shear force is positive when the forces to the right of a section act downwards. A sagging moment is positive,
      and a hogging moment is negative.
  - say: Point load at the free end
    passage: |
      The shear force is $W$ throughout. The moment grows evenly from zero at the free end to $WL$, hogging, at the
      fixed end.
    figure: {draw: beam, with: {length: L, fixed: left, loads: [{force: W, at: L}], view: diagrams}}
    marks: 2
  - say: Uniformly distributed load
    passage: |
      The shear force grows evenly from zero to $wL$ at the fixed end. The moment diagram is a parabola, with
      $wL^2/2$, hogging, at the fixed end.
    figure: {draw: beam, with: {length: L, fixed: left, loads: [{udl: w}], view: diagrams}}
    marks: 2
