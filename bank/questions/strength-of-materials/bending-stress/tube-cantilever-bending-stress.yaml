format: 1
id: tube-cantilever-bending-stress
subject: Strength of Materials
topic: bending-stress
bloom: understand
marks: 4
text: |
  A steel tube, of outside diameter {{ D }} and inside diameter {{ d }}, is a cantilever {{ L }} long. It carries a
  downward load of {{ W }} at the free end. Find the greatest bending stress, and sketch the stress distribution.
  Ignore the tube's weight.
system: N-mm
given:
  D: {range: [80, 140], step: 10, unit: mm}
  t: {choices: [5, 8, 10], unit: mm, hidden: true}
  d: {eq: D - 2*t, unit: mm}
  L: {choices: [1.2, 1.5, 1.8, 2.4], unit: m}
  W: {range: [2, 7], step: 0.5, unit: kN}
steps:
  - say: Greatest bending moment, which is hogging, at the fixed end
    eq: M = W*L
    unit: kN*m
    system: kN-m
    marks: 1
  - say: Moment of inertia, and distance to the outer fibre
    eq:
      - I = pi*(D^4 - d^4)/64
      - y = D/2
    unit: {I: mm^4, y: mm}
    marks: 1
  - say: Greatest stress
    eq: sigma = M*y/I
    unit: N/mm^2
    so: It is tensile at the top, and compressive at the bottom.
    marks: 1
  - say: Stress distribution
    figure: {draw: bending-stress, with: {parts: {shape: circle, diameter: D, inner_diameter: d}, stress: sigma, bending: hogging}}
    marks: 1
require:
  - sigma <= 165 MPa
  - sigma >= 60 MPa
mistakes:
  - name: used the polar moment of inertia
    eq: I = 2*I
examples:
  - given: {D: 140, d: 130, L: 2.4, W: 3.5}
    expect: {sigma: 121.55}
