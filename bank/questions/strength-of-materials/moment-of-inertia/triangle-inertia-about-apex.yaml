format: 1
id: triangle-inertia-about-apex
subject: Strength of Materials
topic: moment-of-inertia
bloom: understand
marks: 4
family: triangle-inertia
text: |
  A triangular plate has a base of {{ b }} and a height of {{ H }}. Use the parallel axis theorem to find its moment
  of inertia about a line PQ that passes through the apex and is parallel to the base.
system: N-mm
given:
  b: {range: [50, 160], step: 10, unit: mm}
  H: {range: [60, 210], step: 30, unit: mm}
steps:
  - say: Area
    eq: A = b*H/2
    unit: mm^2
    marks: 0.5
  - say: About the centroidal axis parallel to the base
    eq: I_G = b*H^3/36
    unit: mm^4
    marks: 1
  - say: Distance from the centroid to the apex
    eq: h = 2*H/3
    unit: mm
    marks: 1
  - say: About PQ
    eq: I_PQ = I_G + A*h^2
    unit: mm^4
    figures: 4
    marks: 1.5
require:
  - b != H
mistakes:
  - name: used the distance of the centroid from the base
    eq: h = H/3
examples:
  - given: {b: 160, H: 210}
    expect: {I_PQ: 3.7044e8}
