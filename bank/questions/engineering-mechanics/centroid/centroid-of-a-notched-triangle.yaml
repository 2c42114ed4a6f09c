format: 1
id: centroid-of-a-notched-triangle
subject: Engineering Mechanics
topic: centroid
bloom: apply
marks: 4
family: centroid-with-a-triangle
system: N-mm
text: |
  A rectangular notch is cut from the middle of the base of an isosceles triangle, as in {{ figure }}. Find the height
  of the centroid above the base, and mark the centroid on a sketch.
figure:
  draw: section
  with:
    parts:
      - {shape: triangle, width: B, height: H}
      - {shape: rectangle, width: b, height: h, at: [(B - b)/2, 0], cut: true}
given:
  B: {range: [200, 320], step: 40, unit: mm}
  H: {range: [150, 240], step: 30, unit: mm}
  b: {range: [60, 120], step: 20, unit: mm}
  h: {range: [40, 80], step: 10, unit: mm}
steps:
  - say: Areas and their centroids
    passage: The centroid lies on the vertical axis of symmetry. Measure $y$ from the base. The area that is cut out is negative.
    rows:
      (1) Triangle: {a: B*H/2, y: H/3}
      (2) Notch: {a: -b*h, y: h/2}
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
require: [b/B + h/H < 0.8, b*h > 0.06*B*H]
mistakes:
  - {name: added the area that is cut out, eq: 'y_bar = sum(abs(a)*y)/sum(abs(a))'}
examples:
  - given: {B: 280, H: 180, b: 120, h: 40}
    expect: {y_bar: 69.412}
  - given: {B: 600, H: 300, b: 200, h: 100}
    expect: {y_bar: 114.29}
