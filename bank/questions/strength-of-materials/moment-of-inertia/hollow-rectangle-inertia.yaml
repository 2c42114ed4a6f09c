format: 1
id: hollow-rectangle-inertia
subject: Strength of Materials
topic: moment-of-inertia
bloom: understand
marks: 4
text: |
  A hollow rectangular section is {{ B }} wide and {{ D }} deep outside, and its wall is {{ t }} thick all round.
  Find its moments of inertia about the horizontal and vertical centroidal axes, and its least radius of gyration.
system: N-mm
given:
  B: {range: [80, 150], step: 10, unit: mm}
  D: {range: [160, 300], step: 20, unit: mm}
  t: {choices: [10, 15, 20], unit: mm}
steps:
  - say: Inside width and depth
    eq:
      - b = B - 2*t
      - d = D - 2*t
    unit: mm
    marks: 0.5
  - say: About the horizontal axis XX
    eq: I_xx = (B*D^3 - b*d^3)/12
    unit: mm^4
    marks: 1
  - say: About the vertical axis YY
    eq: I_yy = (D*B^3 - d*b^3)/12
    unit: mm^4
    marks: 1
  - say: Area
    eq: A = B*D - b*d
    unit: mm^2
    marks: 0.5
  - say: Least radius of gyration, which is about YY
    eq: k_min = sqrt(I_yy/A)
    unit: mm
    marks: 1
answers: [I_xx, I_yy, k_min]
mistakes:
  - name: took off the wall on one side only
    eq: d = D - t
examples:
  - given: {B: 140, D: 280, t: 20}
    expect: {I_xx: 1.4091e8, I_yy: 4.4027e7, k_min: 53.819}
