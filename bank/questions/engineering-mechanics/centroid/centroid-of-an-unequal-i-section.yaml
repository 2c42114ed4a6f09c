format: 1
id: centroid-of-an-unequal-i-section
subject: Engineering Mechanics
topic: centroid
bloom: understand
marks: 4
family: centroid-of-rolled-section
system: N-mm
text: |
  An I-section is symmetrical about its vertical axis. Its bottom flange is {{ B1 }} wide and {{ t1 }} thick, and its
  top flange is {{ B2 }} wide and {{ t2 }} thick. The web is {{ t_w }} thick and {{ h }} deep between the flanges.
  Find the height of the centroid above the base, and mark it on a sketch.
given:
  B1: {range: [160, 240], step: 20, unit: mm}
  t1: {range: [30, 40], step: 10, unit: mm}
  B2: {range: [80, 120], step: 20, unit: mm}
  t2: {range: [20, 30], step: 10, unit: mm}
  h: {range: [140, 220], step: 20, unit: mm}
  t_w: {range: [15, 25], step: 5, unit: mm}
steps:
  - say: Areas and their centroids
    passage: The centroid lies on the vertical axis of symmetry. Measure $y$ from the base.
    rows:
      (1) Bottom flange: {a: B1*t1, y: t1/2}
      (2) Web: {a: t_w*h, y: t1 + h/2}
      (3) Top flange: {a: B2*t2, y: t1 + h + t2/2}
    columns:
      a: {unit: mm^2}
      y: {unit: mm}
      ay: {eq: a*y, unit: mm^3}
    totals: [a, ay]
    marks: 2
  - {say: Height above the base, eq: y_bar = sum(a*y)/sum(a), unit: mm, marks: 1}
  - say: The centroid G
    figure:
      draw: section
      with:
        parts:
          - {shape: rectangle, width: B1, height: t1}
          - {shape: rectangle, width: t_w, height: h}
          - {shape: rectangle, width: B2, height: t2}
        show: [numbers, reference, centroid]
        values: hidden
    marks: 1
answers: [y_bar]
examples:
  - given: {B1: 200, t1: 40, B2: 100, t2: 30, h: 140, t_w: 15}
    expect: {y_bar: 74.504}
