format: 1
id: axial-load-to-remove-tension
subject: Strength of Materials
topic: direct-and-bending-stress
bloom: apply
marks: 6
family: solid-column-stresses
text: |
  The short column of {{ figure }} carries an eccentric load on one axis of symmetry. Find the stresses at its two
  edges, and state their nature. What further axial load would just remove the tension, and what would the greatest
  stress then be?
figure:
  draw: eccentric-load
  with:
    parts: {shape: rectangle, width: b, height: d}
    load: P
    eccentricity: e
system: N-mm
given:
  b: {choices: [300, 360, 400], unit: mm}
  d: {choices: [200, 250], unit: mm}
  P: {range: [150, 450], step: 30, unit: kN}
  e: {range: [100, 130], step: 10, unit: mm}
steps:
  - say: Direct stress
    eq:
      - A = b*d
      - sigma_0 = P/A
    unit: {A: mm^2, sigma_0: N/mm^2}
    marks: 1
  - say: Bending stress
    eq:
      - Z = d*b^2/6
      - sigma_b = P*e/Z
    unit: {Z: mm^3, sigma_b: N/mm^2}
    marks: 1.5
  - say: Resultant stresses
    passage: Compression is positive.
    eq:
      - sigma_max = sigma_0 + sigma_b
      - sigma_min = sigma_0 - sigma_b
    unit: N/mm^2
    so: The edge nearer the load is in compression, and the far edge is in tension.
    figure: {with: {view: stress}}
    marks: 1
  - say: Further axial load
    passage: It must add a uniform compressive stress equal to the tension at the far edge.
    eq: W = (sigma_b - sigma_0)*A
    unit: kN
    marks: 1.5
  - say: Greatest stress with both loads
    eq: sigma_new = sigma_max + W/A
    unit: N/mm^2
    so: It is compressive.
    marks: 1
answers: [sigma_max, sigma_min, W, sigma_new]
examples:
  - given: {b: 400, d: 250, P: 150, e: 100}
    expect: {sigma_max: 3.75, sigma_min: -0.75, W: 75, sigma_new: 4.5}
