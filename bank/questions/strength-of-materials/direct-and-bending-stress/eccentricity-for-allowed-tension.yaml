format: 1
id: eccentricity-for-allowed-tension
subject: Strength of Materials
topic: direct-and-bending-stress
bloom: apply
marks: 6
family: hollow-column-stresses
text: |
  A short, hollow cast iron column is {{ B }} square outside, and its wall is {{ t }} thick. It carries a
  compressive load of {{ P }} on an axis of symmetry parallel to a side. Find the greatest eccentricity for which
  the tensile stress does not exceed {{ sigma_t }}, and the greatest compressive stress at that eccentricity.
system: N-mm
given:
  B: {range: [200, 300], step: 20, unit: mm}
  t: {choices: [20, 25, 30], unit: mm}
  P: {range: [400, 800], step: 50, unit: kN}
  sigma_t: {range: [10, 25], step: 5, unit: N/mm^2}
steps:
  - say: Inside size, area and direct stress
    eq:
      - b = B - 2*t
      - A = B^2 - b^2
      - sigma_0 = P/A
    unit: {b: mm, A: mm^2, sigma_0: N/mm^2}
    marks: 1.5
  - say: Moment of inertia and section modulus
    eq:
      - I = (B^4 - b^4)/12
      - Z = I/(B/2)
    unit: {I: mm^4, Z: mm^3}
    marks: 1.5
  - say: Bending stress allowed
    passage: At the far edge it may exceed the direct compression by the tension that is allowed.
    eq: sigma_b = sigma_0 + sigma_t
    unit: N/mm^2
    marks: 1
  - say: Eccentricity
    eq: e = sigma_b*Z/P
    unit: mm
    marks: 1
  - say: Greatest compressive stress, at the edge nearer the load
    eq: sigma_max = sigma_0 + sigma_b
    unit: N/mm^2
    marks: 1
answers: [e, sigma_max]
mistakes:
  - name: allowed no tension
    eq: sigma_b = sigma_0
examples:
  - given: {B: 240, t: 25, P: 700, sigma_t: 15}
    expect: {e: 95.048, sigma_max: 80.116}
