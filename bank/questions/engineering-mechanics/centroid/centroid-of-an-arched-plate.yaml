format: 1
id: centroid-of-an-arched-plate
subject: Engineering Mechanics
topic: centroid
bloom: understand
marks: 4
family: centroid-with-a-semicircle
system: N-mm
text: |
  The plate in {{ figure }} is a rectangle with a semicircle on top. Find the height of its centroid above the base,
  and mark the centroid on a sketch.
figure:
  draw: section
  with:
    parts:
      - {shape: rectangle, width: d, height: h}
      - {shape: semicircle, diameter: d}
given:
  d: {range: [80, 200], step: 10, unit: mm}
  h: {range: [60, 160], step: 10, unit: mm}
  r: {eq: d/2, unit: mm, implied: true}
steps:
  - say: Areas and their centroids
    passage: The centroid lies on the vertical axis of symmetry. Measure $y$ from the base.
    rows:
      (1) Rectangle: {a: d*h, y: h/2}
      (2) Semicircle: {a: pi*r^2/2, y: h + 4*r/(3*pi)}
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
require: [h != d, h != r]
examples:
  - given: {d: 110, h: 130, r: 55}
    expect: {y_bar: 87.033}
