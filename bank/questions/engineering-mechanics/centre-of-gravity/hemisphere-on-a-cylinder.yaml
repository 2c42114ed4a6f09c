format: 1
id: hemisphere-on-a-cylinder
subject: Engineering Mechanics
topic: centre-of-gravity
bloom: understand
marks: 4
family: solid-with-a-sphere
text: |
  A solid concrete bollard is a cylinder {{ d }} in diameter and {{ H }} high, with a hemisphere of the same diameter
  on top. The flat face of the hemisphere covers the top of the cylinder. Find the height of the centre of gravity
  above the base.
given:
  d: {range: [12, 32], step: 2, unit: cm, use: cm}
  H: {range: [20, 60], step: 4, unit: cm, use: cm}
  r: {eq: d/2, unit: cm, use: cm, implied: true}
steps:
  - say: Volumes and their centres
    passage: The weights are proportional to the volumes, and G lies on the axis. Measure $y$ from the base.
    rows:
      (1) Cylinder: {V: pi*r^2*H, y: H/2}
      (2) Hemisphere: {V: 2*pi*r^3/3, y: H + 3*r/8}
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
    figure:
      draw: solid
      with:
        parts:
          - {shape: cylinder, diameter: d, height: H}
          - {shape: hemisphere, diameter: d}
        show: [numbers, centroid]
        values: hidden
    marks: 1.5
require: [0.8*d < H < 3*d]
examples:
  - given: {d: 22, H: 40, r: 11}
    expect: {y_bar: 23.738}
