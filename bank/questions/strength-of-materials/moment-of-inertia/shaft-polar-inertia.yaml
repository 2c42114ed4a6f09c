format: 1
id: shaft-polar-inertia
subject: Strength of Materials
topic: moment-of-inertia
bloom: remember
marks: 2
family: ring-inertia
text: |
  A solid circular section has a diameter of {{ d }}. Find its moment of inertia about a diameter, and its polar
  moment of inertia.
system: N-mm
given:
  d: {range: [25, 350], step: 5, unit: mm}
steps:
  - say: About a diameter
    eq: I_xx = pi*d^4/64
    unit: mm^4
    marks: 1
  - say: Polar moment of inertia
    passage: By the perpendicular axis theorem, $I_p = I_{xx} + I_{yy}$, and these two are equal.
    eq: I_p = 2*I_xx
    unit: mm^4
    figures: 4
    marks: 1
answers: [I_xx, I_p]
examples:
  - given: {d: 255}
    expect: {I_xx: 2.0755e8, I_p: 4.1510e8}
