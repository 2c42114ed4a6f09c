format: 1
id: arched-lamina-inertia-about-base
subject: Strength of Materials
topic: moment-of-inertia
bloom: apply
marks: 6
family: capped-rectangle
text: |
  The lamina of {{ figure }} is a semicircle on top of a rectangle. Find its moment of inertia and its radius of
  gyration about the base AB.
figure:
  draw: section
  with:
    parts:
      - {shape: rectangle, width: b, height: d}
      - {shape: semicircle, diameter: b}
    axis: {y: 0}
system: N-mm
given:
  b: {range: [60, 200], step: 10, unit: mm}
  d: {range: [50, 150], step: 10, unit: mm}
steps:
  - say: Rectangle about AB, which is its own base
    eq: I_1 = b*d^3/3
    unit: mm^4
    marks: 1.5
  - say: 'Semicircle: radius, area and height of its centroid above AB'
    eq:
      - R = b/2
      - A_2 = pi*R^2/2
      - h = d + 4*R/(3*pi)
    unit: {R: mm, A_2: mm^2, h: mm}
    marks: 1
  - say: Semicircle about its own centroidal axis, and then about AB
    eq:
      - I_G = 0.11*R^4
      - I_2 = I_G + A_2*h^2
    unit: mm^4
    figures: 4
    marks: 2
  - say: The whole lamina about AB
    eq: I_AB = I_1 + I_2
    unit: mm^4
    figures: 4
    marks: 0.5
  - say: Radius of gyration
    eq: k = sqrt(I_AB/(b*d + A_2))
    unit: mm
    marks: 1
answers: [I_AB, k]
require:
  - b != d
  - d >= b/2
  - d <= 1.5*b
mistakes:
  - name: took the semicircle's centroid on its diameter
    eq: h = d
examples:
  - given: {b: 80, d: 100}
    expect: {I_AB: 6.1338e7, k: 76.383}
