format: 1
id: rectangle-inertia-about-outside-axis
subject: Strength of Materials
topic: moment-of-inertia
bloom: understand
marks: 4
text: |
  Find the moment of inertia of the rectangle of {{ figure }} about the line AB, and its radius of gyration about
  that line.
figure:
  draw: section
  with:
    parts: {shape: rectangle, width: b, height: d}
    axis: {y: -c}
system: N-mm
given:
  b: {range: [40, 90], step: 10, unit: mm}
  d: {range: [100, 160], step: 20, unit: mm}
  c: {range: [20, 50], step: 10, unit: mm}
steps:
  - say: Area
    eq: A = b*d
    unit: mm^2
    marks: 0.5
  - say: About the centroidal axis parallel to AB
    eq: I_G = b*d^3/12
    unit: mm^4
    marks: 1
  - say: Distance of the centroid from AB
    eq: h = c + d/2
    unit: mm
    marks: 0.5
  - say: About AB, by the parallel axis theorem
    eq: I_AB = I_G + A*h^2
    unit: mm^4
    figures: 4
    marks: 1
  - say: Radius of gyration
    eq: k = sqrt(I_AB/A)
    unit: mm
    marks: 1
answers: [I_AB, k]
mistakes:
  - name: measured to the edge instead of the centroid
    eq: h = c
examples:
  - given: {b: 90, d: 100, c: 40}
    expect: {I_AB: 8.0400e7, k: 94.516}
