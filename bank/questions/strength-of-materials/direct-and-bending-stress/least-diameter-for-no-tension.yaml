format: 1
id: least-diameter-for-no-tension
subject: Strength of Materials
topic: direct-and-bending-stress
bloom: apply
marks: 4
text: |
  A short, solid round pier is to carry a load of {{ P }} at {{ e }} from its axis. Find the least diameter for
  which there is no tension, and the greatest stress in a pier of that diameter.
system: N-mm
given:
  P: {range: [200, 800], step: 50, unit: kN}
  e: {range: [35, 75], step: 5, unit: mm}
steps:
  - say: Diameter
    passage: |
      At the limit the bending stress equals the direct stress, so $e = Z/A$. With $Z = \pi d^3/32$ and
      $A = \pi d^2/4$, this gives $e = d/8$.
    eq: d = 8*e
    unit: mm
    marks: 2
  - say: Direct stress
    eq: sigma_0 = P/(pi*d^2/4)
    unit: N/mm^2
    marks: 1
  - say: Greatest stress
    passage: The bending stress is equal to the direct stress, and adds to it at the edge nearer the load.
    eq: sigma_max = 2*sigma_0
    unit: N/mm^2
    so: It is compressive.
    marks: 1
answers: [d, sigma_max]
mistakes:
  - name: used the middle third rule
    eq: d = 6*e
keep_apart: [circular-section-core]
examples:
  - given: {P: 200, e: 35}
    expect: {d: 280, sigma_max: 6.496}
