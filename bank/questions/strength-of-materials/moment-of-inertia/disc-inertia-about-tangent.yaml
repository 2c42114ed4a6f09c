format: 1
id: disc-inertia-about-tangent
subject: Strength of Materials
topic: moment-of-inertia
bloom: understand
marks: 4
text: |
  A circular lamina has a diameter of {{ d }}. Find its moment of inertia about a tangent in its plane, and its
  radius of gyration about that tangent.
system: N-mm
given:
  d: {range: [50, 400], step: 5, unit: mm}
steps:
  - say: Area
    eq: A = pi*d^2/4
    unit: mm^2
    marks: 0.5
  - say: About a diameter
    eq: I_G = pi*d^4/64
    unit: mm^4
    marks: 1
  - say: Distance of the tangent from the centre
    eq: h = d/2
    unit: mm
    marks: 0.5
  - say: About the tangent, by the parallel axis theorem
    eq: I_T = I_G + A*h^2
    unit: mm^4
    figures: 4
    marks: 1
  - say: Radius of gyration
    eq: k = sqrt(I_T/A)
    unit: mm
    marks: 1
answers: [I_T, k]
mistakes:
  - name: took the diameter as the distance between the axes
    eq: h = d
examples:
  - given: {d: 330}
    expect: {I_T: 2.9106e9, k: 184.48}
