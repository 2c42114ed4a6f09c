format: 1
id: centroid-with-two-cut-outs
subject: Engineering Mechanics
topic: centroid
bloom: apply
marks: 6
family: centroid-with-a-corner-cut
system: N-mm
text: |
  A triangular corner and a semicircular notch are cut from a rectangular plate, as in {{ figure }}. Locate the
  centroid of what remains from its left edge and its base. Mark it on a sketch.
figure:
  draw: section
  with:
    parts:
      - {shape: rectangle, width: b, height: h}
      - {shape: triangle, width: c, height: k, apex: c, facing: down, at: [b - c, h - k], cut: true}
      - {shape: semicircle, radius: r, at: [p, 0], cut: true}
    dimensions:
      - {side: bottom, from: 0, to: p}
      - {side: bottom, from: 0, to: b}
      - {side: left, from: 0, to: h}
      - {side: top, from: b - c, to: b}
      - {side: right, from: h - k, to: h}
given:
  b: {range: [180, 240], step: 20, unit: mm}
  h: {range: [120, 160], step: 20, unit: mm}
  c: {range: [60, 120], step: 30, unit: mm}
  k: {range: [45, 75], step: 15, unit: mm}
  r: {range: [30, 50], step: 10, unit: mm}
  p: {range: [60, 80], step: 10, unit: mm}
steps:
  - say: Areas and their centroids
    passage: Measure $x$ from the left edge and $y$ from the base. The areas that are cut out are negative.
    rows:
      (1) Rectangle: {a: b*h, x: b/2, y: h/2}
      (2) Triangle: {a: -c*k/2, x: b - c/3, y: h - k/3}
      (3) Semicircle: {a: -pi*r^2/2, x: p, y: 4*r/(3*pi)}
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
require: [p - r >= 20 mm, c != k]
examples:
  - given: {b: 200, h: 120, c: 60, k: 45, r: 40, p: 80}
    expect: {x_bar: 97.133, y_bar: 62.353}
