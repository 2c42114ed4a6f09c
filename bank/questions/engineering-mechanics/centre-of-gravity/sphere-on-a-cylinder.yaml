format: 1
id: sphere-on-a-cylinder
subject: Engineering Mechanics
topic: centre-of-gravity
bloom: understand
marks: 4
family: solid-with-a-sphere
text: |
  A gatepost is a solid cylinder with a solid sphere of the same stone on top, as in {{ figure }}. Find the height of
  its centre of gravity above the base.
figure:
  draw: solid
  with:
    parts:
      - {shape: cylinder, diameter: D, height: H}
      - {shape: sphere, diameter: d}
given:
  D: {range: [20, 30], step: 2, unit: cm, use: cm}
  H: {range: [40, 70], step: 5, unit: cm, use: cm}
  d: {range: [16, 28], step: 2, unit: cm, use: cm}
  r: {eq: d/2, unit: cm, use: cm, implied: true}
steps:
  - say: Volumes and their centres
    passage: The weights are proportional to the volumes, and G lies on the axis. Measure $y$ from the base.
    rows:
      (1) Cylinder: {V: pi*D^2*H/4, y: H/2}
      (2) Sphere: {V: 4*pi*r^3/3, y: H + r}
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
require: [0.75*D <= d <= D]
examples:
  - given: {D: 20, H: 60, d: 18, r: 9}
    expect: {y_bar: 35.437}
  - given: {D: 18, H: 40, d: 18}
    expect: {y_bar: 26.69}
