format: 1
id: centroid-of-three-joined-shapes
subject: Engineering Mechanics
topic: centroid
bloom: apply
marks: 6
family: centroid-with-a-semicircle
system: N-mm
text: |
  The lamina in {{ figure }} is made of a semicircle, a rectangle and a right-angled triangle. Locate its centroid
  from its leftmost point and its base, and mark it on a sketch.
figure:
  draw: section
  with:
    parts:
      - {shape: rectangle, width: b, height: h}
      - {shape: semicircle, diameter: h, facing: left, at: [0, h/2]}
      - {shape: triangle, width: c, height: h, apex: 0, at: [b, 0]}
given:
  b: {range: [80, 160], step: 10, unit: mm}
  h: {range: [60, 120], step: 20, unit: mm}
  c: {range: [45, 90], step: 15, unit: mm}
  r: {eq: h/2, unit: mm, implied: true}
steps:
  - say: Areas and their centroids
    passage: Measure $x$ from the leftmost point and $y$ from the base.
    rows:
      (1) Rectangle: {a: b*h, x: r + b/2, y: h/2}
      (2) Semicircle: {a: pi*r^2/2, x: r - 4*r/(3*pi), y: r}
      (3) Triangle: {a: c*h/2, x: r + b + c/3, y: h/3}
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
require: [b != h]
examples:
  - given: {b: 80, h: 120, c: 90, r: 60}
    expect: {x_bar: 100.38, y_bar: 54.771}
