format: 1
id: centroid-of-a-retaining-wall
subject: Engineering Mechanics
topic: centroid
bloom: understand
marks: 4
family: centroid-with-a-triangle
text: |
  {{ figure }} shows the section of a retaining wall. Locate its centroid from the vertical face and the base, and
  mark it on a sketch.
figure:
  draw: section
  with:
    parts:
      - {shape: rectangle, width: b, height: h}
      - {shape: triangle, width: c, height: h, apex: 0, at: [b, 0]}
given:
  b: {range: [1, 2], step: 0.2, unit: m}
  c: {range: [1.5, 3], step: 0.3, unit: m}
  h: {range: [3.6, 6], step: 0.6, unit: m}
steps:
  - say: Areas and their centroids
    passage: Measure $x$ from the left edge and $y$ from the base.
    rows:
      (1) Rectangle: {a: b*h, x: b/2, y: h/2}
      (2) Triangle: {a: c*h/2, x: b + c/3, y: h/3}
    columns:
      a: {unit: m^2}
      x: {unit: m}
      y: {unit: m}
      ax: {eq: a*x, unit: m^3}
      ay: {eq: a*y, unit: m^3}
    totals: [a, ax, ay]
    marks: 2
  - {say: Distance from the left edge, eq: x_bar = sum(a*x)/sum(a), unit: m, marks: 1}
  - {say: Height above the base, eq: y_bar = sum(a*y)/sum(a), unit: m, marks: 0.5}
  - say: The centroid G
    figure: {with: {show: [numbers, reference, centroid], values: hidden}}
    marks: 0.5
answers: [x_bar, y_bar]
examples:
  - given: {b: 1.2, c: 3, h: 4.8}
    expect: {x_bar: 1.4889, y_bar: 1.9556}
