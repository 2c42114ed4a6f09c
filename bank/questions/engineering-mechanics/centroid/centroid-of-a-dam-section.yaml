format: 1
id: centroid-of-a-dam-section
subject: Engineering Mechanics
topic: centroid
bloom: apply
marks: 6
family: centroid-with-a-triangle
text: |
  {{ figure }} shows the section of a dam with two sloping faces. Find the distance of its centroid from the left end
  of the base, measured horizontally, and its height above the base. Mark it on a sketch.
figure:
  draw: section
  with:
    parts:
      - {shape: triangle, width: p, height: h, apex: p}
      - {shape: rectangle, width: b, height: h, at: [p, 0]}
      - {shape: triangle, width: c, height: h, apex: 0, at: [p + b, 0]}
given:
  p: {range: [1.5, 4.5], step: 1.5, unit: m}
  b: {range: [3, 7], step: 1, unit: m}
  c: {range: [6, 12], step: 3, unit: m}
  h: {range: [12, 20], step: 2, unit: m}
steps:
  - say: Areas and their centroids
    passage: Measure $x$ from the left end of the base and $y$ from the base.
    rows:
      (1) Left triangle: {a: p*h/2, x: 2*p/3, y: h/3}
      (2) Rectangle: {a: b*h, x: p + b/2, y: h/2}
      (3) Right triangle: {a: c*h/2, x: p + b + c/3, y: h/3}
    columns:
      a: {unit: m^2}
      x: {unit: m}
      y: {unit: m}
      ax: {eq: a*x, unit: m^3}
      ay: {eq: a*y, unit: m^3}
    totals: [a, ax, ay]
    marks: 3.5
  - {say: Distance from the left edge, eq: x_bar = sum(a*x)/sum(a), unit: m, marks: 1}
  - {say: Height above the base, eq: y_bar = sum(a*y)/sum(a), unit: m, marks: 1}
  - say: The centroid G
    figure: {with: {show: [numbers, reference, centroid], values: hidden}}
    marks: 0.5
answers: [x_bar, y_bar]
examples:
  - given: {p: 4.5, b: 3, c: 6, h: 18}
    expect: {x_bar: 6.4545, y_bar: 7.0909}
