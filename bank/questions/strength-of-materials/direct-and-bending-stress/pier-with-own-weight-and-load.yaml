format: 1
id: pier-with-own-weight-and-load
subject: Strength of Materials
topic: direct-and-bending-stress
bloom: apply
marks: 6
text: |
  A masonry pier is {{ b }} by {{ d }} in plan and {{ H }} high, and its masonry weighs {{ gamma }}. On top it
  carries a load of {{ P }}, which is {{ e }} from the centre along the axis parallel to the {{ b }} side. Find the
  greatest and least stresses at the base, state their nature, and sketch the stress distribution.
system: kN-m
given:
  b: {choices: [1.2, 1.5, 1.8], unit: m}
  d: {choices: [0.6, 0.8, 0.9], unit: m}
  H: {range: [2.5, 4], step: 0.5, unit: m}
  gamma: {choices: [20, 22], unit: kN/m^3}
  P: {range: [200, 500], step: 50, unit: kN}
  e: {choices: [0.10, 0.12, 0.15], unit: m}
steps:
  - say: Area, and weight of the pier
    eq:
      - A = b*d
      - W = gamma*A*H
    unit: {A: m^2, W: kN}
    marks: 1
  - say: Direct stress, from both loads
    eq: sigma_0 = (P + W)/A
    unit: kN/m^2
    marks: 1
  - say: Bending stress
    passage: The pier's own weight is axial, and causes no bending.
    eq:
      - Z = d*b^2/6
      - sigma_b = P*e/Z
    unit: {Z: m^3, sigma_b: kN/m^2}
    marks: 2
  - say: Resultant stresses
    passage: Compression is positive.
    eq:
      - sigma_max = sigma_0 + sigma_b
      - sigma_min = sigma_0 - sigma_b
    unit: kN/m^2
    so: Both are compressive, and the greater is at the edge nearer the load.
    marks: 1
  - say: Stress distribution
    figure: {draw: direct-and-bending, with: {direct: sigma_0, bending: sigma_b}}
    marks: 1
answers: [sigma_max, sigma_min]
mistakes:
  - name: left out the pier's weight
    eq: sigma_0 = P/A
examples:
  - given: {b: 1.5, d: 0.6, H: 2.5, gamma: 22, P: 400, e: 0.15}
    expect: {sigma_max: 766.11, sigma_min: 232.78}
