format: 1
id: box-cantilever-bending-stresses
subject: Strength of Materials
topic: bending-stress
bloom: apply
marks: 6
text: |
  A cantilever, {{ L }} long, has the hollow section of {{ figure }}. It carries {{ w }} over its whole length, its
  own weight included, and a downward load of {{ W }} at the free end. At the fixed end, find the bending stresses
  at the outer and inner faces of the top wall, and state their nature. Sketch the stress distribution.
figure:
  draw: section
  with:
    parts: {shape: rectangle, width: B, height: D, thickness: t}
system: N-mm
given:
  B: {range: [80, 120], step: 20, unit: mm}
  D: {range: [160, 220], step: 20, unit: mm}
  t: {choices: [10, 12, 15], unit: mm}
  L: {choices: [1.5, 2.5, 3], unit: m}
  w: {range: [2, 6], unit: kN/m}
  W: {range: [4, 12], step: 2, unit: kN}
steps:
  - say: Bending moment at the fixed end, which is hogging
    eq: M = W*L + w*L^2/2
    unit: kN*m
    system: kN-m
    marks: 1.5
  - say: Inside sizes, and moment of inertia
    eq:
      - b = B - 2*t
      - d = D - 2*t
      - I = (B*D^3 - b*d^3)/12
    unit: {b: mm, d: mm, I: mm^4}
    marks: 1.5
  - say: Stress at the outer face
    eq: sigma_o = M*(D/2)/I
    unit: N/mm^2
    marks: 1
  - say: Stress at the inner face
    eq: sigma_i = M*(d/2)/I
    unit: N/mm^2
    so: Both are tensile, since the cantilever hogs. The bottom wall has equal compressive stresses.
    marks: 1
  - say: Stress distribution
    figure: {draw: bending-stress, with: {parts: {shape: rectangle, width: B, height: D, thickness: t}, stress: sigma_o, bending: hogging}}
    marks: 1
answers: [sigma_o, sigma_i]
require:
  - sigma_o <= 165 MPa
  - sigma_o >= 50 MPa
examples:
  - given: {B: 80, D: 220, t: 12, L: 2.5, w: 4, W: 10}
    expect: {sigma_o: 115.07, sigma_i: 102.51}
