format: 1
id: i-beam-safe-udl
subject: Strength of Materials
topic: bending-stress
bloom: apply
marks: 6
family: i-beam-bending
text: |
  A beam with the section of {{ figure }} is simply supported over {{ L }}. The bending stress is limited to
  {{ sigma }}. Find its moment of resistance, and the total uniformly distributed load per metre that it can carry
  over the whole span. Sketch the stress distribution.
figure:
  draw: section
  with:
    parts: {shape: I, width: B, depth: D, flange: t_f, web: t_w}
system: N-mm
given:
  B: {range: [120, 180], step: 20, unit: mm}
  D: {range: [240, 360], step: 20, unit: mm}
  t_f: {choices: [15, 20], unit: mm}
  t_w: {choices: [10, 12], unit: mm}
  L: {range: [4, 7], unit: m}
  sigma: {choices: [120, 140, 150], unit: N/mm^2}
steps:
  - say: Moment of inertia about the neutral axis
    passage: The section is symmetrical, so the neutral axis is at half its depth.
    eq:
      - d = D - 2*t_f
      - I = (B*D^3 - (B - t_w)*d^3)/12
    unit: {d: mm, I: mm^4}
    marks: 2
  - say: Moment of resistance
    eq:
      - y = D/2
      - M = sigma*I/y
    unit: {y: mm, M: kN*m}
    marks: 1.5
  - say: Load
    eq: M = w*L^2/8
    find: w
    unit: kN/m
    system: kN-m
    marks: 1.5
  - say: Stress distribution
    passage: The beam sags, so the top is in compression and the bottom in tension.
    figure: {draw: bending-stress, with: {parts: {shape: I, width: B, depth: D, flange: t_f, web: t_w}, stress: sigma}}
    marks: 1
answers: [M, w]
mistakes:
  - name: used the whole depth
    eq: y = D
examples:
  - given: {B: 140, D: 280, t_f: 15, t_w: 12, L: 5, sigma: 120}
    expect: {M: 76.663, w: 24.532}
