format: 1
id: hollow-column-safe-load-and-shortening
subject: Strength of Materials
topic: stress-and-strain
bloom: understand
marks: 4
text: |
  A short, hollow cast iron post is {{ L }} high. Its outside diameter is {{ D }} and its inside diameter is
  {{ d }}. The ultimate compressive stress is {{ sigma_u }}. Find the safe axial load for a factor of safety of
  {{ n }}, and the shortening under that load. Take $E = {{ E }}$.
system: N-mm
given:
  L: {choices: [0.8, 1.2, 1.5], unit: m}
  D: {range: [150, 250], step: 25, unit: mm}
  t: {choices: [15, 20, 25], unit: mm, hidden: true}
  d: {eq: D - 2*t, unit: mm}
  sigma_u: {choices: [480, 540, 600], unit: N/mm^2}
  n: {choices: [4, 5, 6]}
  E: {choices: [100, 120], unit: GPa}
steps:
  - say: Working stress
    eq: sigma = sigma_u/n
    unit: N/mm^2
    marks: 1
  - say: Area
    eq: A = pi*(D^2 - d^2)/4
    unit: mm^2
    marks: 1
  - say: Safe load
    eq: P = sigma*A
    unit: kN
    marks: 1
  - say: Shortening
    eq: deltaL = sigma*L/E
    unit: mm
    marks: 1
answers: [P, deltaL]
mistakes:
  - name: left out the factor of safety
    eq: sigma = sigma_u
examples:
  - given: {L: 1.2, D: 175, d: 125, sigma_u: 480, n: 5, E: 120}
    expect: {P: 1131, deltaL: 0.96}
