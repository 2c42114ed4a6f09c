format: 1
id: hollow-rectangle-shear-distribution
subject: Strength of Materials
topic: shear-stress
bloom: apply
marks: 6
text: |
  A beam with the hollow section of {{ figure }} has a shear force of {{ F }}. Find the shear stresses just above
  and just below the inner face of the top wall, and at the neutral axis. Sketch the distribution.
figure:
  draw: section
  with:
    parts: {shape: rectangle, width: B, height: D, thickness: t}
system: N-mm
given:
  B: {range: [100, 160], step: 20, unit: mm}
  D: {range: [180, 260], step: 20, unit: mm}
  t: {choices: [10, 15, 20], unit: mm}
  F: {range: [80, 200], step: 20, unit: kN}
steps:
  - say: Inside sizes, and moment of inertia
    eq:
      - b = B - 2*t
      - d = D - 2*t
      - I = (B*D^3 - b*d^3)/12
    unit: {b: mm, d: mm, I: mm^4}
    marks: 1
  - say: Moment $A\bar{y}$ of the top wall about the neutral axis
    eq: Q_1 = B*t*(D - t)/2
    unit: mm^3
    marks: 0.5
  - say: Just above the inner face, where the width is $B$
    eq: tau_1 = F*Q_1/(I*B)
    unit: N/mm^2
    marks: 1
  - say: Just below it, where the width is that of the two side walls
    eq: tau_2 = F*Q_1/(I*2*t)
    unit: N/mm^2
    marks: 1
  - say: At the neutral axis
    passage: Add the moment of the two side walls above the axis.
    eq:
      - Q_2 = Q_1 + 2*t*(d/2)*(d/4)
      - tau_max = F*Q_2/(I*2*t)
    unit: {Q_2: mm^3, tau_max: N/mm^2}
    marks: 1.5
  - say: Distribution
    figure: {draw: shear-stress, with: {parts: {shape: rectangle, width: B, height: D, thickness: t}, force: F}}
    marks: 1
answers: [tau_1, tau_2, tau_max]
mistakes:
  - name: used one side wall only
    eq: tau_max = 2*tau_max
examples:
  - given: {B: 160, D: 200, t: 10, F: 100}
    expect: {tau_1: 2.4594, tau_2: 19.676, tau_max: 30.161}
