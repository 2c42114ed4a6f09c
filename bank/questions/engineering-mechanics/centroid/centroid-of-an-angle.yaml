format: 1
id: centroid-of-an-angle
subject: Engineering Mechanics
topic: centroid
bloom: understand
marks: 4
family: centroid-of-rolled-section
system: N-mm
text: |
  Locate the centroid of the angle section in {{ figure }} from its left edge and its base. Mark it on a sketch.
figure:
  draw: section
  with:
    parts:
      - {shape: L, width: B, depth: D, thickness: t}
given:
  B: {range: [60, 110], step: 10, unit: mm}
  D: {range: [120, 200], step: 10, unit: mm}
  t: {choices: [10, 12, 16], unit: mm}
steps:
  - say: Areas and their centroids
    passage: Measure $x$ from the left edge and $y$ from the base.
    rows:
      (1) Level leg: {a: B*t, x: B/2, y: t/2}
      (2) Upright leg: {a: t*(D - t), x: t/2, y: t + (D - t)/2}
    columns:
      a: {unit: mm^2}
      x: {unit: mm}
      y: {unit: mm}
      ax: {eq: a*x, unit: mm^3}
      ay: {eq: a*y, unit: mm^3}
    totals: [a, ax, ay]
    marks: 2
  - {say: Distance from the left edge, eq: x_bar = sum(a*x)/sum(a), unit: mm, marks: 0.5}
  - {say: Height above the base, eq: y_bar = sum(a*y)/sum(a), unit: mm, marks: 1}
  - say: The centroid G
    figure: {with: {show: [numbers, reference, centroid], values: hidden}}
    marks: 0.5
answers: [x_bar, y_bar]
examples:
  - given: {B: 100, D: 120, t: 16}
    expect: {x_bar: 28.588, y_bar: 38.588}
