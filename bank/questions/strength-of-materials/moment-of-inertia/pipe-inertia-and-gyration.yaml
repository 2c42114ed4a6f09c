format: 1
id: pipe-inertia-and-gyration
subject: Strength of Materials
topic: moment-of-inertia
bloom: understand
marks: 4
family: ring-inertia
text: |
  A pipe has an outside diameter of {{ D }} and a wall {{ t }} thick. For its cross-section, find the moment of
  inertia about a diameter, the radius of gyration about a diameter and the polar moment of inertia.
system: N-mm
given:
  D: {range: [80, 250], step: 10, unit: mm}
  t: {choices: [5, 8, 10, 12, 15], unit: mm}
steps:
  - say: Inside diameter
    eq: d = D - 2*t
    unit: mm
    marks: 0.5
  - say: About a diameter
    eq: I_xx = pi*(D^4 - d^4)/64
    unit: mm^4
    marks: 1
  - say: Area
    eq: A = pi*(D^2 - d^2)/4
    unit: mm^2
    marks: 0.5
  - say: Radius of gyration
    eq: k = sqrt(I_xx/A)
    unit: mm
    marks: 1
  - say: Polar moment of inertia
    passage: $I_p = I_{xx} + I_{yy}$, and these two are equal.
    eq: I_p = 2*I_xx
    unit: mm^4
    figures: 4
    marks: 1
answers: [I_xx, k, I_p]
mistakes:
  - name: took off the wall on one side only
    eq: d = D - t
examples:
  - given: {D: 250, t: 15}
    expect: {I_xx: 7.6756e7, k: 83.254, I_p: 1.5351e8}
