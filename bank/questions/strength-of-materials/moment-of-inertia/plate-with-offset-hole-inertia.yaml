format: 1
id: plate-with-offset-hole-inertia
subject: Strength of Materials
topic: moment-of-inertia
bloom: apply
marks: 6
family: holed-plate
text: |
  A circular hole is cut on the vertical centre line of the plate of {{ figure }}. Locate the centroid of what
  remains from the bottom edge, and find its moment of inertia about the horizontal centroidal axis.
figure:
  draw: section
  with:
    parts:
      - {shape: rectangle, width: B, height: D}
      - {shape: circle, diameter: d, at: [B/2, c], cut: true}
system: N-mm
given:
  B: {range: [120, 200], step: 20, unit: mm}
  D: {range: [240, 320], step: 20, unit: mm}
  d: {range: [80, 100], step: 10, unit: mm}
  gap: {choices: [70, 80], unit: mm, hidden: true}
  c: {eq: D - gap, unit: mm}
steps:
  - say: Areas, and heights of their centroids above the bottom edge
    passage: The hole counts as a negative area.
    marks: 1.5
    rows:
      Rectangle: {a: B*D, y: D/2}
      Hole: {a: -pi*d^2/4, y: c}
    columns: [a, y, ay: {eq: a*y, decimals: 0}]
    totals: [a, ay]
  - say: Centroid
    eq: y_bar = sum(a*y)/sum(a)
    unit: mm
    figure: {with: {show: [numbers, centroid, xx]}}
    marks: 1
  - say: Rectangle about XX, by the parallel axis theorem
    eq: I_1 = B*D^3/12 + B*D*(D/2 - y_bar)^2
    unit: mm^4
    marks: 1.5
  - say: Hole about XX
    eq: I_2 = pi*d^4/64 + pi*d^2/4*(c - y_bar)^2
    unit: mm^4
    marks: 1.5
  - say: The plate about XX
    eq: I_xx = I_1 - I_2
    unit: mm^4
    figures: 4
    marks: 0.5
answers: [y_bar, I_xx]
mistakes:
  - name: added the hole
    eq: I_xx = I_1 + I_2
examples:
  - given: {B: 160, D: 260, d: 100, c: 180}
    expect: {y_bar: 118.36, I_xx: 2.0523e8}
