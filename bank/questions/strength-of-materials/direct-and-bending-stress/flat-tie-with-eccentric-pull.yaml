format: 1
id: flat-tie-with-eccentric-pull
subject: Strength of Materials
topic: direct-and-bending-stress
bloom: understand
marks: 4
text: |
  A steel flat, {{ b }} wide and {{ t }} thick, carries a pull of {{ P }}. The pull acts at the middle of the
  thickness, but {{ e }} from the centre of the width. Find the stresses at the two edges, and state their nature.
system: N-mm
given:
  b: {range: [120, 200], step: 20, unit: mm}
  t: {choices: [10, 12, 16, 20], unit: mm}
  P: {range: [100, 240], step: 20, unit: kN}
  e: {choices: [5, 8, 10, 12], unit: mm}
steps:
  - say: Direct stress, which is tensile
    eq: sigma_0 = P/(b*t)
    unit: N/mm^2
    marks: 1
  - say: Bending stress
    passage: The eccentricity is along the width, so the width is squared.
    eq:
      - Z = t*b^2/6
      - sigma_b = P*e/Z
    unit: {Z: mm^3, sigma_b: N/mm^2}
    marks: 1.5
  - say: Resultant stresses
    passage: Here tension is positive.
    eq:
      - sigma_max = sigma_0 + sigma_b
      - sigma_min = sigma_0 - sigma_b
    unit: N/mm^2
    so: Both are tensile, and the greater is at the edge nearer the pull.
    marks: 1.5
answers: [sigma_max, sigma_min]
require:
  - sigma_max <= 160 MPa
examples:
  - given: {b: 200, t: 16, P: 240, e: 12}
    expect: {sigma_max: 102, sigma_min: 48}
