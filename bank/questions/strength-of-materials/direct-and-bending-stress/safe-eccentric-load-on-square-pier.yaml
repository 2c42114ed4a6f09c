format: 1
id: safe-eccentric-load-on-square-pier
subject: Strength of Materials
topic: direct-and-bending-stress
bloom: apply
marks: 4
text: |
  A short, square pier has sides of {{ a }}. A load acts on one axis of symmetry, parallel to a side, at {{ e }}
  from the centre. Find the greatest load, if the compressive stress must not exceed {{ sigma_max }}. Also find the
  least stress under that load, and state its nature.
system: N-mm
given:
  a: {range: [300, 600], step: 50, unit: mm}
  e: {range: [20, 60], step: 10, unit: mm}
  sigma_max: {range: [4, 8], unit: N/mm^2}
steps:
  - say: Area and section modulus
    eq:
      - A = a^2
      - Z = a^3/6
    unit: {A: mm^2, Z: mm^3}
    marks: 1
  - say: Load
    passage: The greatest stress is $P/A + Pe/Z$. Compression is positive.
    eq: P = sigma_max/(1/A + e/Z)
    unit: kN
    marks: 2
  - say: Least stress
    eq: sigma_min = P/A - P*e/Z
    unit: N/mm^2
    so: It is compressive.
    marks: 1
answers: [P, sigma_min]
require:
  - e <= a/9
mistakes:
  - name: left out the bending stress
    eq: P = sigma_max*A
examples:
  - given: {a: 500, e: 20, sigma_max: 7}
    expect: {P: 1411.3, sigma_min: 4.2903}
