format: 1
id: rectangle-centroidal-inertia
subject: Strength of Materials
topic: moment-of-inertia
bloom: remember
marks: 2
text: |
  A rectangular section is {{ b }} wide and {{ d }} deep. Find its moments of inertia about the horizontal axis XX
  and the vertical axis YY through its centroid.
system: N-mm
given:
  b: {range: [60, 180], step: 10, unit: mm}
  d: {range: [210, 450], step: 30, unit: mm}
steps:
  - say: About XX
    eq: I_xx = b*d^3/12
    unit: mm^4
    marks: 1
  - say: About YY
    eq: I_yy = d*b^3/12
    unit: mm^4
    marks: 1
answers: [I_xx, I_yy]
mistakes:
  - name: cubed the width instead of the depth
    eq: I_xx = d*b^3/12
examples:
  - given: {b: 70, d: 330}
    expect: {I_xx: 2.0963e8, I_yy: 9.4325e6}
