format: 1
id: cone-on-a-hemisphere
subject: Engineering Mechanics
topic: centre-of-gravity
bloom: apply
marks: 4
family: solid-with-a-cone
text: |
  The float in {{ figure }} is a solid hemisphere and a solid cone of the same wood, joined at their flat faces. Find
  the height of its centre of gravity above its lowest point.
figure:
  draw: solid
  with:
    parts:
      - {shape: hemisphere, radius: r, inverted: true}
      - {shape: cone, radius: r, height: h}
given:
  r: {range: [4, 16], step: 1, unit: cm, use: cm}
  h: {range: [10, 48], step: 2, unit: cm, use: cm}
steps:
  - say: Volumes and their centres
    passage: The weights are proportional to the volumes, and G lies on the axis. Measure $y$ from the lowest point.
    rows:
      (1) Hemisphere: {V: 2*pi*r^3/3, y: r - 3*r/8}
      (2) Cone: {V: pi*r^2*h/3, y: r + h/4}
    columns:
      V: {unit: cm^3, use: cm^3}
      y: {unit: cm, use: cm}
      Vy: {eq: V*y, unit: cm^4, use: cm^4}
    totals: [V, Vy]
    marks: 2.5
  - say: Height above the lowest point
    eq: y_bar = sum(V*y)/sum(V)
    unit: cm
    use: cm
    figure: {with: {show: [numbers, centroid], values: hidden}}
    marks: 1.5
require: [2.05*r < h < 4*r]
examples:
  - given: {r: 16, h: 36}
    expect: {y_bar: 17.941}
