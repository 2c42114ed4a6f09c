format: 1
id: centroid-of-a-z-section
subject: Engineering Mechanics
topic: centroid
bloom: apply
marks: 6
family: centroid-of-rolled-section
system: N-mm
text: |
  Locate the centroid of the built-up section in {{ figure }} from its leftmost edge and its base. Mark it on a
  sketch.
figure:
  draw: section
  with:
    parts:
      - {shape: rectangle, width: B1, height: t, at: [B2 - t, 0]}
      - {shape: rectangle, width: t, height: h, at: [B2 - t, t]}
      - {shape: rectangle, width: B2, height: t, at: [0, t + h]}
given:
  B1: {range: [110, 160], step: 10, unit: mm}
  B2: {range: [60, 90], step: 10, unit: mm}
  h: {range: [100, 160], step: 20, unit: mm}
  t: {choices: [16, 20, 24], unit: mm}
steps:
  - say: Areas and their centroids
    passage: Measure $x$ from the leftmost edge and $y$ from the base.
    rows:
      (1) Bottom flange: {a: B1*t, x: B2 - t + B1/2, y: t/2}
      (2) Web: {a: t*h, x: B2 - t/2, y: t + h/2}
      (3) Top flange: {a: B2*t, x: B2/2, y: t + h + t/2}
    columns:
      a: {unit: mm^2}
      x: {unit: mm}
      y: {unit: mm}
      ax: {eq: a*x, unit: mm^3}
      ay: {eq: a*y, unit: mm^3}
    totals: [a, ax, ay]
    marks: 3.5
  - {say: Distance from the left edge, eq: x_bar = sum(a*x)/sum(a), unit: mm, marks: 1}
  - {say: Height above the base, eq: y_bar = sum(a*y)/sum(a), unit: mm, marks: 1}
  - say: The centroid G
    figure: {with: {show: [numbers, reference, centroid], values: hidden}}
    marks: 0.5
answers: [x_bar, y_bar]
examples:
  - given: {B1: 150, B2: 70, h: 160, t: 24}
    expect: {x_bar: 78.632, y_bar: 84.632}
