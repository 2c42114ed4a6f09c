format: 1
id: centroid-of-a-gusset-with-a-hole
subject: Engineering Mechanics
topic: centroid
bloom: apply
marks: 6
family: centroid-with-a-hole
system: N-mm
text: |
  Locate the centroid of the plate with a round hole in {{ figure }}, from its left edge and its base. Mark it on a
  sketch.
figure:
  draw: section
  with:
    parts:
      - {shape: rectangle, width: b, height: h}
      - {shape: triangle, width: c, height: h, apex: 0, at: [b, 0]}
      - {shape: circle, diameter: d, at: [p, q], cut: true}
given:
  b: {range: [120, 180], step: 20, unit: mm}
  h: {range: [120, 180], step: 30, unit: mm}
  c: {range: [60, 120], step: 30, unit: mm}
  d: {range: [50, 70], step: 10, unit: mm}
  p: {range: [50, 70], step: 10, unit: mm}
  q: {range: [70, 110], step: 10, unit: mm}
steps:
  - say: Areas and their centroids
    passage: Measure $x$ from the left edge and $y$ from the base. The area that is cut out is negative.
    rows:
      (1) Rectangle: {a: b*h, x: b/2, y: h/2}
      (2) Triangle: {a: c*h/2, x: b + c/3, y: h/3}
      (3) Hole: {a: -pi*d^2/4, x: p, y: q}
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
require: [q + d/2 <= h - 15 mm, q != h/2, p != b/2]
mistakes:
  - {name: added the area that is cut out, eq: 'x_bar = sum(abs(a)*x)/sum(abs(a))'}
examples:
  - given: {b: 140, h: 180, c: 60, d: 60, p: 60, q: 100}
    expect: {x_bar: 88.517, y_bar: 83.149}
