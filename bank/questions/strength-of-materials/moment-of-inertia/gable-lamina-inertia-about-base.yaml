format: 1
id: gable-lamina-inertia-about-base
subject: Strength of Materials
topic: moment-of-inertia
bloom: apply
marks: 6
family: capped-rectangle
text: |
  The lamina of {{ figure }} is a triangle on top of a rectangle. Find its moment of inertia about the base AB.
  Hence find its moment of inertia about the centroidal axis parallel to AB.
figure:
  draw: section
  with:
    parts:
      - {shape: rectangle, width: b, height: d}
      - {shape: triangle, width: b, height: H}
    axis: {y: 0}
system: N-mm
given:
  b: {range: [80, 160], step: 20, unit: mm}
  d: {range: [60, 140], step: 20, unit: mm}
  H: {range: [45, 120], step: 15, unit: mm}
steps:
  - say: Each part about its own axis, and its transfer to AB
    passage: $y$ is the height of a part's centroid above AB.
    marks: 3
    rows:
      Rectangle: {a: b*d, y: d/2, I_G: b*d^3/12}
      Triangle: {a: b*H/2, y: d + H/3, I_G: b*H^3/36}
    columns: [a, y, ay: a*y, I_G: {decimals: 0}, ay2: {eq: a*y^2, decimals: 0}]
    totals: [a, ay, I_G, ay2]
  - say: About AB, by the parallel axis theorem
    eq: I_AB = sum(I_G) + sum(a*y^2)
    unit: mm^4
    figures: 4
    marks: 1
  - say: Height of the centroid
    eq: y_bar = sum(a*y)/sum(a)
    unit: mm
    figure: {with: {show: [numbers, centroid, xx]}}
    marks: 1
  - say: About the centroidal axis XX
    eq: I_xx = I_AB - sum(a)*y_bar^2
    unit: mm^4
    figures: 4
    marks: 1
answers: {I_AB: {accept: 1%}, I_xx: {accept: 2%}}
examples:
  - given: {b: 80, d: 60, H: 75}
    expect: {I_AB: 2.8372e7, I_xx: 7.9621e6}
