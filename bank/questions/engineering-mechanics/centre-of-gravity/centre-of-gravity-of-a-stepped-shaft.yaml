format: 1
id: centre-of-gravity-of-a-stepped-shaft
subject: Engineering Mechanics
topic: centre-of-gravity
bloom: apply
marks: 4
family: solid-with-a-step
text: |
  The solid steel shaft in {{ figure }} is to be lifted by one sling. How far from its left end must the sling be for
  the shaft to hang level?
figure:
  draw: solid
  with:
    lying: true
    parts:
      - {shape: cylinder, diameter: D, length: L1}
      - {shape: cylinder, diameter: d, length: L2}
given:
  D: {range: [12, 20], step: 2, unit: cm, use: cm}
  d: {range: [8, 12], step: 2, unit: cm, use: cm}
  L1: {range: [30, 50], step: 5, unit: cm, use: cm}
  L2: {range: [32, 56], step: 8, unit: cm, use: cm}
steps:
  - say: Volumes and their centres
    passage: The weights are proportional to the volumes, and G lies on the axis. Measure $x$ from the left end.
    rows:
      (1) Thick part: {V: pi*D^2*L1/4, x: L1/2}
      (2) Thin part: {V: pi*d^2*L2/4, x: L1 + L2/2}
    columns:
      V: {unit: cm^3, use: cm^3}
      x: {unit: cm, use: cm}
      Vx: {eq: V*x, unit: cm^4, use: cm^4}
    totals: [V, Vx]
    marks: 2.5
  - say: The sling must be at the centre of gravity
    eq: x_bar = sum(V*x)/sum(V)
    unit: cm
    use: cm
    figure: {with: {show: [numbers, centroid], values: hidden}}
    marks: 1.5
require: [D >= 1.4*d]
examples:
  - given: {D: 20, d: 8, L1: 30, L2: 56}
    expect: {x_bar: 24.889}
