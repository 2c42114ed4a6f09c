format: 1
id: least-radius-of-gyration
subject: Strength of Materials
topic: moment-of-inertia
bloom: remember
marks: 2
text: |
  A rolled section has an area of {{ A }}. Its centroidal moments of inertia are $I_{xx} = {{ I_xx }}$ and
  $I_{yy} = {{ I_yy }}$. Find its least radius of gyration.
system: N-mm
given:
  A: {range: [3000, 5000], step: 200, unit: mm^2}
  I_xx: {range: [30e6, 60e6], step: 5e6, unit: mm^4}
  I_yy: {range: [2e6, 6e6], step: 1e6, unit: mm^4}
steps:
  - say: Least radius of gyration
    passage: It is about the axis with the smaller moment of inertia, which is YY.
    eq: k_min = sqrt(I_yy/A)
    unit: mm
    marks: 2
mistakes:
  - name: used the larger moment of inertia
    eq: k_min = sqrt(I_xx/A)
examples:
  - given: {A: 4000, I_xx: 40000000, I_yy: 5000000}
    expect: {k_min: 35.355}
