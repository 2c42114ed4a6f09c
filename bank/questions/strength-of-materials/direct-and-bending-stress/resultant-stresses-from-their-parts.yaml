format: 1
id: resultant-stresses-from-their-parts
subject: Strength of Materials
topic: direct-and-bending-stress
bloom: remember
marks: 2
text: |
  An eccentric load on a short column causes a direct compressive stress of {{ sigma_0 }} and a bending stress of
  {{ sigma_b }}. Find the stresses at the two edges, and state the nature of each.
system: N-mm
given:
  sigma_0: {range: [12, 40], step: 2, unit: N/mm^2}
  sigma_b: {range: [21, 65], step: 4, unit: N/mm^2}
steps:
  - say: At the edge nearer the load
    passage: Compression is positive.
    eq: sigma_max = sigma_0 + sigma_b
    unit: N/mm^2
    so: This stress is compressive.
    marks: 1
  - say: At the far edge
    eq: sigma_min = sigma_0 - sigma_b
    unit: N/mm^2
    so: This stress is {{ sigma_min | abs }}, tensile.
    marks: 1
answers: [sigma_max, sigma_min]
require:
  - sigma_b >= sigma_0 + 3 MPa
examples:
  - given: {sigma_0: 18, sigma_b: 49}
    expect: {sigma_max: 67, sigma_min: -31}
