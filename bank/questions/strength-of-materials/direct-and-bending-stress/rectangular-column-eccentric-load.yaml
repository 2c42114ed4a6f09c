format: 1
id: rectangular-column-eccentric-load
subject: Strength of Materials
topic: direct-and-bending-stress
bloom: understand
marks: 4
family: solid-column-stresses
text: |
  The short column of {{ figure }} carries an eccentric load on one axis of symmetry. Find the greatest and least
  stresses in it, state their nature, and sketch the stress distribution.
figure:
  draw: eccentric-load
  with:
    parts: {shape: rectangle, width: b, height: d}
    load: P
    eccentricity: e
system: N-mm
given:
  b: {choices: [200, 240, 250, 300], unit: mm}
  d: {choices: [120, 150, 160], unit: mm}
  P: {range: [120, 360], step: 30, unit: kN}
  e: {range: [60, 90], step: 10, unit: mm}
steps:
  - say: Direct stress
    eq: sigma_0 = P/(b*d)
    unit: N/mm^2
    marks: 1
  - say: Bending stress
    passage: The eccentricity is along $b$, so that side is squared.
    eq:
      - Z = d*b^2/6
      - sigma_b = P*e/Z
    unit: {Z: mm^3, sigma_b: N/mm^2}
    marks: 1
  - say: Resultant stresses
    passage: Compression is positive.
    eq:
      - sigma_max = sigma_0 + sigma_b
      - sigma_min = sigma_0 - sigma_b
    unit: N/mm^2
    so: The edge nearer the load is in compression, and the far edge is in tension.
    marks: 1
  - say: Stress distribution
    figure: {with: {view: stress}}
    marks: 1
answers: [sigma_max, sigma_min]
require:
  - e >= b/4
mistakes:
  - name: bent the section about the wrong axis
    eq: Z = b*d^2/6
examples:
  - given: {b: 300, d: 150, P: 360, e: 80}
    expect: {sigma_max: 20.8, sigma_min: -4.8}
