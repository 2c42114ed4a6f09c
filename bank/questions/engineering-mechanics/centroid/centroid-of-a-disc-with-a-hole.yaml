format: 1
id: centroid-of-a-disc-with-a-hole
subject: Engineering Mechanics
topic: centroid
bloom: apply
marks: 4
family: centroid-with-a-hole
system: N-mm
text: |
  A round hole is cut in a disc, as in {{ figure }}. Its centre is {{ c }} to the right of the centre of the disc.
  Find the distance of the centroid of what remains from the left edge of the disc, and mark the centroid on a sketch.
figure:
  draw: section
  with:
    parts:
      - {shape: circle, diameter: D, at: [0, 0]}
      - {shape: circle, diameter: d, at: [c, 0], cut: true}
given:
  D: {range: [200, 320], step: 20, unit: mm}
  d: {range: [80, 150], step: 10, unit: mm}
  c: {range: [40, 80], step: 5, unit: mm}
steps:
  - say: Areas and their centroids
    passage: The centroid lies on the line of centres. Measure $x$ from the left edge. The area that is cut out is negative.
    rows:
      (1) Disc: {a: pi*D^2/4, x: D/2}
      (2) Hole: {a: -pi*d^2/4, x: D/2 + c}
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
require: [c + d/2 <= D/2 - 10 mm, d >= 0.38*D]
mistakes:
  - {name: added the area that is cut out, eq: 'x_bar = sum(abs(a)*x)/sum(abs(a))'}
examples:
  - given: {D: 280, d: 120, c: 45}
    expect: {x_bar: 129.87}
