format: 1
id: holed-plate-inertia-about-base
subject: Strength of Materials
topic: moment-of-inertia
bloom: apply
marks: 4
family: holed-plate
text: |
  The rectangular plate of {{ figure }} has a circular hole at its centre. Find the moment of inertia of the plate
  about its horizontal centroidal axis, and about its bottom edge.
figure:
  draw: section
  with:
    parts:
      - {shape: rectangle, width: B, height: D}
      - {shape: circle, diameter: d, cut: true}
system: N-mm
given:
  B: {range: [100, 160], step: 10, unit: mm}
  D: {range: [180, 260], step: 20, unit: mm}
  d: {range: [60, 80], step: 10, unit: mm}
steps:
  - say: About the centroidal axis XX
    passage: The rectangle and the hole have the same centroid, so the hole's moment of inertia is simply taken away.
    eq: I_xx = B*D^3/12 - pi*d^4/64
    unit: mm^4
    marks: 1.5
  - say: Net area
    eq: A = B*D - pi*d^2/4
    unit: mm^2
    marks: 1
  - say: About the bottom edge, by the parallel axis theorem
    eq: I_base = I_xx + A*(D/2)^2
    unit: mm^4
    figures: 4
    marks: 1.5
answers: [I_xx, I_base]
mistakes:
  - name: left the hole in the area
    eq: A = B*D
examples:
  - given: {B: 100, D: 240, d: 80}
    expect: {I_xx: 1.1319e8, I_base: 3.8641e8}
