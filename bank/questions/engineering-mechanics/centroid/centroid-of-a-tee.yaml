format: 1
id: centroid-of-a-tee
subject: Engineering Mechanics
topic: centroid
bloom: understand
marks: 4
family: centroid-of-rolled-section
system: N-mm
text: |
  Find the height of the centroid of the T-section in {{ figure }} above its base. Mark the centroid on a sketch.
figure:
  draw: section
  with:
    parts:
      - {shape: rectangle, width: t_w, height: h}
      - {shape: rectangle, width: B, height: t_f}
given:
  B: {range: [100, 200], step: 20, unit: mm}
  t_f: {range: [20, 30], step: 5, unit: mm}
  h: {range: [120, 200], step: 20, unit: mm}
  t_w: {range: [10, 20], step: 5, unit: mm}
steps:
  - say: Areas and their centroids
    passage: The centroid lies on the vertical axis of symmetry. Measure $y$ from the base.
    rows:
      (1) Web: {a: t_w*h, y: h/2}
      (2) Flange: {a: B*t_f, y: h + t_f/2}
    columns:
      a: {unit: mm^2}
      y: {unit: mm}
      ay: {eq: a*y, unit: mm^3}
    totals: [a, ay]
    marks: 2
  - {say: Height above the base, eq: y_bar = sum(a*y)/sum(a), unit: mm, marks: 1.5}
  - say: The centroid G
    figure: {with: {show: [numbers, reference, centroid], values: hidden}}
    marks: 0.5
answers: [y_bar]
examples:
  - given: {B: 100, t_f: 30, h: 200, t_w: 10}
    expect: {y_bar: 169}
