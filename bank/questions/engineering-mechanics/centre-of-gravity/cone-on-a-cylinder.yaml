format: 1
id: cone-on-a-cylinder
subject: Engineering Mechanics
topic: centre-of-gravity
bloom: understand
marks: 4
family: solid-with-a-cone
text: |
  A solid cone stands on a solid cylinder of the same material, as in {{ figure }}. Find the height of their centre of
  gravity above the base.
figure:
  draw: solid
  with:
    parts:
      - {shape: cylinder, diameter: d, height: H}
      - {shape: cone, diameter: d, height: h}
given:
  d: {range: [10, 24], step: 2, unit: cm, use: cm}
  H: {range: [14, 30], step: 2, unit: cm, use: cm}
  h: {range: [12, 24], step: 4, unit: cm, use: cm}
  r: {eq: d/2, unit: cm, use: cm, implied: true}
steps:
  - say: Volumes and their centres
    passage: The weights are proportional to the volumes, and G lies on the axis. Measure $y$ from the base.
    rows:
      (1) Cylinder: {V: pi*r^2*H, y: H/2}
      (2) Cone: {V: pi*r^2*h/3, y: H + h/4}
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
require: [H != h]
examples:
  - given: {d: 22, H: 30, h: 16, r: 11}
    expect: {y_bar: 17.868}
