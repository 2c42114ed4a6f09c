format: 1
id: rectangle-shear-stress-at-a-layer
subject: Strength of Materials
topic: shear-stress
bloom: understand
marks: 4
family: rectangle-shear
text: |
  A rectangular beam, {{ b }} wide and {{ d }} deep, has a shear force of {{ F }} at a section. Find the shear
  stress at a layer {{ y }} above the neutral axis, and the greatest shear stress. Sketch the distribution.
system: N-mm
given:
  b: {choices: [100, 120, 150], unit: mm}
  d: {choices: [200, 240, 300], unit: mm}
  F: {range: [30, 90], step: 10, unit: kN}
  y: {range: [40, 90], step: 10, unit: mm}
steps:
  - say: Moment of inertia
    eq: I = b*d^3/12
    unit: mm^4
    marks: 0.5
  - say: Area above the layer, and its centroid from the neutral axis
    eq:
      - A = b*(d/2 - y)
      - y_bar = (d/2 + y)/2
    unit: {A: mm^2, y_bar: mm}
    marks: 1
  - say: Shear stress at the layer
    eq: tau = F*A*y_bar/(I*b)
    unit: N/mm^2
    marks: 1
  - say: Greatest shear stress, at the neutral axis
    eq: tau_max = 1.5*F/(b*d)
    unit: N/mm^2
    marks: 0.5
  - say: Distribution
    figure: {draw: shear-stress, with: {parts: {shape: rectangle, width: b, height: d}, force: F, levels: [y]}}
    marks: 1
answers: [tau, tau_max]
require:
  - y <= 0.4*d
  - y >= 0.2*d
mistakes:
  - name: measured to the layer instead of the area's centroid
    eq: y_bar = y
examples:
  - given: {b: 120, d: 240, F: 60, y: 80}
    expect: {tau: 1.7361, tau_max: 3.125}
