format: 1
id: hollow-shaft-size-from-polar-inertia
subject: Strength of Materials
topic: moment-of-inertia
bloom: apply
marks: 4
family: ring-inertia
text: |
  A hollow circular section is to have a polar moment of inertia of {{ I_p }}. Its inside diameter is {{ n }} times
  its outside diameter. Find both diameters, and the moment of inertia about a diameter.
system: N-mm
given:
  I_p: {range: [4e6, 40e6], step: 1e6, unit: mm^4}
  n: {choices: [0.5, 0.6, 0.75, 0.8]}
steps:
  - say: Outside diameter
    passage: For a hollow circle $I_p = \pi (D^4 - d^4)/32$, and here $d = nD$.
    eq: I_p = pi*D^4*(1 - n^4)/32
    find: D
    unit: mm
    marks: 2.5
  - say: Inside diameter
    eq: d = n*D
    unit: mm
    marks: 0.5
  - say: About a diameter
    passage: $I_p = I_{xx} + I_{yy}$, and these two are equal.
    eq: I_xx = I_p/2
    unit: mm^4
    marks: 1
answers: [D, d, I_xx]
mistakes:
  - name: used the formula for a diameter, with 64
    eq: D = D*2^0.25
examples:
  - given: {I_p: 7000000, n: 0.6}
    expect: {D: 95.137, d: 57.082, I_xx: 3.5000e6}
