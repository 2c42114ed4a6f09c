format: 1
id: load-and-eccentricity-from-edge-stresses
subject: Strength of Materials
topic: direct-and-bending-stress
bloom: apply
marks: 4
text: |
  A short column is {{ b }} by {{ d }} in section. A load acts on the axis of symmetry that is parallel to the
  {{ b }} side. The stresses at the two edges are {{ sigma_max }} and {{ sigma_min }}, both compressive. Find the
  load and its eccentricity.
system: N-mm
given:
  b: {range: [240, 360], step: 30, unit: mm}
  d: {choices: [150, 180, 200], unit: mm}
  sigma_max: {range: [10, 18], step: 2, unit: N/mm^2}
  sigma_min: {choices: [2, 4, 6], unit: N/mm^2}
steps:
  - say: Direct and bending stresses
    passage: The edge stresses are $\sigma_0 + \sigma_b$ and $\sigma_0 - \sigma_b$, with compression positive.
    eq:
      - sigma_0 = (sigma_max + sigma_min)/2
      - sigma_b = (sigma_max - sigma_min)/2
    unit: N/mm^2
    marks: 1.5
  - say: Load
    eq: P = sigma_0*b*d
    unit: kN
    marks: 1
  - say: Eccentricity
    eq:
      - Z = d*b^2/6
      - e = sigma_b*Z/P
    unit: {Z: mm^3, e: mm}
    marks: 1.5
answers: [P, e]
mistakes:
  - name: bent the section about the wrong axis
    eq: Z = b*d^2/6
examples:
  - given: {b: 330, d: 180, sigma_max: 18, sigma_min: 2}
    expect: {P: 594, e: 44}
