format: 1
id: rectangular-beam-bending-stress
subject: Strength of Materials
topic: bending-stress
bloom: understand
marks: 4
text: |
  A timber beam, {{ b }} wide and {{ d }} deep, is simply supported over {{ L }}. It carries {{ w }} over the whole
  span, its own weight included. Find the greatest bending stress, and sketch the stress distribution.
system: N-mm
given:
  b: {range: [100, 160], step: 20, unit: mm}
  d: {range: [200, 300], step: 25, unit: mm}
  L: {range: [3, 5], step: 0.5, unit: m}
  w: {range: [3, 9], unit: kN/m}
steps:
  - say: Greatest bending moment, which is sagging, at mid-span
    eq: M = w*L^2/8
    unit: kN*m
    system: kN-m
    marks: 1
  - say: Moment of inertia, and distance to the outer fibre
    eq:
      - I = b*d^3/12
      - y = d/2
    unit: {I: mm^4, y: mm}
    marks: 1
  - say: Greatest stress
    eq: sigma = M*y/I
    unit: N/mm^2
    so: It is compressive at the top, and tensile at the bottom.
    marks: 1
  - say: Stress distribution
    figure: {draw: bending-stress, with: {parts: {shape: rectangle, width: b, height: d}, stress: sigma}}
    marks: 1
require:
  - sigma <= 14 MPa
  - sigma >= 5 MPa
mistakes:
  - name: used the whole depth
    eq: y = d
examples:
  - given: {b: 120, d: 300, L: 4.5, w: 8}
    expect: {sigma: 11.25}
