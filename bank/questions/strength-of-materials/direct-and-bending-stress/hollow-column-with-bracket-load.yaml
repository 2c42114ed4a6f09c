format: 1
id: hollow-column-with-bracket-load
subject: Strength of Materials
topic: direct-and-bending-stress
bloom: apply
marks: 6
family: hollow-column-stresses
text: |
  The short, hollow round column of {{ figure }} carries a load on a bracket. Find the greatest and least stresses
  in it, state their nature, and sketch the stress distribution. How far from the axis could the load act without
  causing tension?
figure:
  draw: eccentric-load
  with:
    parts: {shape: circle, diameter: D, inner_diameter: d}
    load: P
    eccentricity: e
system: N-mm
given:
  D: {range: [200, 300], step: 20, unit: mm}
  t: {choices: [20, 25, 30], unit: mm, hidden: true}
  d: {eq: D - 2*t, unit: mm}
  P: {range: [80, 200], step: 20, unit: kN}
  e: {range: [180, 260], step: 20, unit: mm}
steps:
  - say: Direct stress
    eq:
      - A = pi*(D^2 - d^2)/4
      - sigma_0 = P/A
    unit: {A: mm^2, sigma_0: N/mm^2}
    marks: 1
  - say: Bending stress
    eq:
      - Z = pi*(D^4 - d^4)/(32*D)
      - sigma_b = P*e/Z
    unit: {Z: mm^3, sigma_b: N/mm^2}
    marks: 2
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
  - say: Limit of eccentricity for no tension
    eq: e_max = Z/A
    unit: mm
    marks: 1
answers: [sigma_max, sigma_min, e_max]
mistakes:
  - name: used the polar modulus
    eq: Z = 2*Z
examples:
  - given: {D: 300, d: 250, P: 100, e: 180}
    expect: {sigma_max: 17.746, sigma_min: -8.486, e_max: 63.541}
