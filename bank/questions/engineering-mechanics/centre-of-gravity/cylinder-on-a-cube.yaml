format: 1
id: cylinder-on-a-cube
subject: Engineering Mechanics
topic: centre-of-gravity
bloom: understand
marks: 4
family: solid-with-a-step
text: |
  A solid concrete cylinder stands at the middle of the top of a solid concrete cube, as in {{ figure }}. Find the
  height of their centre of gravity above the base.
figure:
  draw: solid
  with:
    parts:
      - {shape: cube, width: b}
      - {shape: cylinder, diameter: d, height: h}
given:
  b: {range: [20, 40], step: 5, unit: cm, use: cm}
  d: {range: [12, 28], step: 2, unit: cm, use: cm}
  h: {range: [25, 50], step: 5, unit: cm, use: cm}
steps:
  - say: Volumes and their centres
    passage: The weights are proportional to the volumes, and G lies on the axis. Measure $y$ from the base.
    rows:
      (1) Cube: {V: b^3, y: b/2}
      (2) Cylinder: {V: pi*d^2*h/4, y: b + h/2}
    columns:
      V: {unit: cm^3, use: cm^3}
      y: {unit: cm, use: cm}
      Vy: {eq: V*y, unit: cm^4, use: cm^4}
    totals: [V, Vy]
    marks: 2.5
  - say: Height above the base
    eq: y_bar = sum(V*y)/sum(V)
    unit: cm
    use: cm
    figure: {with: {show: [numbers, centroid], values: hidden}}
    marks: 1.5
require: [0.5*b <= d <= 0.8*b, h != b]
examples:
  - given: {b: 20, d: 16, h: 30}
    expect: {y_bar: 20.747}
