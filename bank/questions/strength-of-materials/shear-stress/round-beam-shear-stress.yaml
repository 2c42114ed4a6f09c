format: 1
id: round-beam-shear-stress
subject: Strength of Materials
topic: shear-stress
bloom: understand
marks: 4
text: |
  A round timber beam of {{ d }} diameter is simply supported over {{ L }}, and carries {{ w }} over the whole span.
  Find the average and the greatest shear stress at a support, and sketch the distribution.
system: N-mm
given:
  d: {range: [200, 300], step: 20, unit: mm}
  L: {range: [2.5, 4], step: 0.5, unit: m}
  w: {range: [4, 12], unit: kN/m}
steps:
  - say: Shear force at a support
    eq: F = w*L/2
    unit: kN
    system: kN-m
    marks: 1
  - say: Average shear stress
    eq:
      - A = pi*d^2/4
      - tau_av = F/A
    unit: {A: mm^2, tau_av: N/mm^2}
    marks: 1
  - say: Greatest shear stress, at the neutral axis
    eq: tau_max = 4/3*tau_av
    unit: N/mm^2
    marks: 1
  - say: Distribution
    figure: {draw: shear-stress, with: {parts: {shape: circle, diameter: d}, force: F}}
    marks: 1
answers: [tau_av, tau_max]
require:
  - 4*w*L^2/(pi*d^3) <= 14 MPa
mistakes:
  - name: used the ratio for a rectangle
    eq: tau_max = 1.5*tau_av
examples:
  - given: {d: 260, L: 3, w: 7}
    expect: {tau_av: 0.19777, tau_max: 0.26369}
