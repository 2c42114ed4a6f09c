format: 1
id: centroid-of-a-channel
subject: Engineering Mechanics
topic: centroid
bloom: understand
marks: 4
family: centroid-of-rolled-section
system: N-mm
text: |
  Find the distance of the centroid of the channel section in {{ figure }} from the back of its web. Mark the centroid
  on a sketch.
figure:
  draw: section
  with:
    parts:
      - {shape: channel, width: B, depth: D, thickness: t}
given:
  B: {range: [70, 120], step: 10, unit: mm}
  D: {range: [150, 250], step: 20, unit: mm}
  t: {choices: [10, 12, 16], unit: mm}
steps:
  - say: Areas and their centroids
    passage: The centroid lies on the horizontal axis of symmetry. Measure $x$ from the back of the web.
    rows:
      (1) Bottom flange: {a: B*t, x: B/2}
      (2) Web: {a: t*(D - 2*t), x: t/2}
      (3) Top flange: {a: B*t, x: B/2}
    columns:
      a: {unit: mm^2}
      x: {unit: mm}
      ax: {eq: a*x, unit: mm^3}
    totals: [a, ax]
    marks: 2
  - {say: Distance from the left edge, eq: x_bar = sum(a*x)/sum(a), unit: mm, marks: 1.5}
  - say: The centroid G
    figure: {with: {show: [numbers, reference, centroid], values: hidden}}
    marks: 0.5
answers: [x_bar]
examples:
  - given: {B: 80, D: 230, t: 12}
    expect: {x_bar: 20.863}
