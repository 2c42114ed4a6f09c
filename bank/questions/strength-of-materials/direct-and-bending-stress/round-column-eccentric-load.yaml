format: 1
id: round-column-eccentric-load
subject: Strength of Materials
topic: direct-and-bending-stress
bloom: understand
marks: 4
family: solid-column-stresses
text: |
  A short, solid column of {{ d }} diameter carries a compressive load of {{ P }} at {{ e }} from its axis. Find the
  greatest and least stresses in it, state their nature, and sketch the stress distribution.
system: N-mm
given:
  d: {range: [250, 450], step: 50, unit: mm}
  P: {range: [300, 900], step: 50, unit: kN}
  e: {range: [15, 40], step: 5, unit: mm}
steps:
  - say: Direct stress
    eq:
      - A = pi*d^2/4
      - sigma_0 = P/A
    unit: {A: mm^2, sigma_0: N/mm^2}
    marks: 1
  - say: Bending stress
    eq:
      - Z = pi*d^3/32
      - sigma_b = P*e/Z
    unit: {Z: mm^3, sigma_b: N/mm^2}
    marks: 1
  - say: Resultant stresses
    passage: Compression is positive.
    eq:
      - sigma_max = sigma_0 + sigma_b
      - sigma_min = sigma_0 - sigma_b
    unit: N/mm^2
    so: Both are compressive, and the greater is at the edge nearer the load.
    marks: 1
  - say: Stress distribution
    figure: {draw: eccentric-load, with: {parts: {shape: circle, diameter: d}, load: P, eccentricity: e, view: stress}}
    marks: 1
answers: [sigma_max, sigma_min]
require:
  - e <= d/11
mistakes:
  - name: used the polar modulus
    eq: Z = 2*Z
examples:
  - given: {d: 350, P: 350, e: 15}
    expect: {sigma_max: 4.8852, sigma_min: 2.3906}
