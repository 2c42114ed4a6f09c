format: 1
id: box-column-eccentric-load
subject: Strength of Materials
topic: direct-and-bending-stress
bloom: apply
marks: 6
family: hollow-column-stresses
text: |
  The short, hollow column of {{ figure }} carries an eccentric load on one axis of symmetry. Find the greatest and
  least stresses in it, state their nature, and sketch the stress distribution.
figure:
  draw: eccentric-load
  with:
    parts: {shape: rectangle, width: B, height: D, thickness: t}
    load: P
    eccentricity: e
system: N-mm
given:
  B: {range: [300, 400], step: 20, unit: mm}
  D: {range: [200, 260], step: 20, unit: mm}
  t: {choices: [25, 30, 40], unit: mm}
  P: {range: [400, 900], step: 100, unit: kN}
  e: {range: [30, 60], step: 10, unit: mm}
steps:
  - say: Inside sizes, area and direct stress
    eq:
      - b = B - 2*t
      - d = D - 2*t
      - A = B*D - b*d
      - sigma_0 = P/A
    unit: {b: mm, d: mm, A: mm^2, sigma_0: N/mm^2}
    marks: 1.5
  - say: Moment of inertia and section modulus
    passage: The eccentricity is along $B$, so that side is cubed.
    eq:
      - I = (D*B^3 - d*b^3)/12
      - Z = I/(B/2)
    unit: {I: mm^4, Z: mm^3}
    marks: 1.5
  - say: Bending stress
    eq: sigma_b = P*e/Z
    unit: N/mm^2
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
    figure: {with: {view: stress}}
    marks: 1
answers: [sigma_max, sigma_min]
examples:
  - given: {B: 400, D: 200, t: 30, P: 600, e: 60}
    expect: {sigma_max: 30.358, sigma_min: 6.6788}
