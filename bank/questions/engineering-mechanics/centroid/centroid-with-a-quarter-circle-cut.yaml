format: 1
id: centroid-with-a-quarter-circle-cut
subject: Engineering Mechanics
topic: centroid
bloom: apply
marks: 6
family: centroid-with-a-corner-cut
system: N-mm
text: |
  A quarter circle, with its centre at the corner, is cut from a rectangular plate, as in {{ figure }}. Locate the
  centroid of what remains from its left edge and its base. Mark it on a sketch.
figure:
  draw: section
  with:
    parts:
      - {shape: rectangle, width: b, height: h}
      - {shape: quarter-circle, radius: r, facing: down-left, at: [b, h], cut: true}
given:
  b: {range: [140, 240], step: 20, unit: mm}
  h: {range: [100, 160], step: 10, unit: mm}
  r: {range: [60, 120], step: 10, unit: mm}
steps:
  - say: Areas and their centroids
    passage: Measure $x$ from the left edge and $y$ from the base. The area that is cut out is negative.
    rows:
      (1) Rectangle: {a: b*h, x: b/2, y: h/2}
      (2) Quarter circle: {a: -pi*r^2/4, x: b - 4*r/(3*pi), y: h - 4*r/(3*pi)}
    columns:
      a: {unit: mm^2}
      x: {unit: mm}
      y: {unit: mm}
      ax: {eq: a*x, unit: mm^3}
      ay: {eq: a*y, unit: mm^3}
    totals: [a, ax, ay]
    marks: 3
  - {say: Distance from the left edge, eq: x_bar = sum(a*x)/sum(a), unit: mm, marks: 1}
  - {say: Height above the base, eq: y_bar = sum(a*y)/sum(a), unit: mm, marks: 1}
  - say: The centroid G
    figure: {with: {show: [numbers, reference, centroid], values: hidden}}
    marks: 1
answers: [x_bar, y_bar]
require: [0.55*h < r < 0.85*h, b > h]
mistakes:
  - {name: added the area that is cut out, eq: 'x_bar = sum(abs(a)*x)/sum(abs(a))'}
examples:
  - given: {b: 180, h: 150, r: 90}
    expect: {x_bar: 74.032, y_bar: 63.656}
