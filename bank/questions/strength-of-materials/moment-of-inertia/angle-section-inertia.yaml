format: 1
id: angle-section-inertia
subject: Strength of Materials
topic: moment-of-inertia
bloom: apply
marks: 6
text: |
  Find the moments of inertia of the unequal angle of {{ figure }} about its horizontal and vertical centroidal
  axes.
figure:
  draw: section
  with:
    parts: {shape: L, width: B, depth: D, thickness: t}
system: N-mm
given:
  B: {range: [60, 100], step: 10, unit: mm}
  D: {range: [110, 180], step: 10, unit: mm}
  t: {choices: [10, 12, 20], unit: mm}
steps:
  - say: Areas, and their centroids from the left and bottom edges
    marks: 1
    rows:
      Level leg: {b: B, d: t, x: B/2, y: t/2}
      Upright leg: {b: t, d: D - t, x: t/2, y: t + (D - t)/2}
    columns: [b, d, a: b*d, x, y, ax: a*x, ay: a*y]
    totals: [a, ax, ay]
  - say: Centroid
    eq:
      - x_bar = sum(a*x)/sum(a)
      - y_bar = sum(a*y)/sum(a)
    unit: mm
    figure: {with: {show: [numbers, centroid, xx, yy]}}
    marks: 1
  - say: Each part about its own horizontal axis, and its transfer to XX
    marks: 1
    rows: [Level leg, Upright leg]
    columns: [I_Gx: {eq: b*d^3/12, decimals: 0}, h: abs(y - y_bar), ah2: {eq: a*h^2, decimals: 0}]
    totals: [I_Gx, ah2]
  - say: About XX, by the parallel axis theorem
    eq: I_xx = sum(I_Gx) + sum(a*h^2)
    unit: mm^4
    figures: 4
    marks: 1
  - say: Each part about its own vertical axis, and its transfer to YY
    marks: 1
    rows: [Level leg, Upright leg]
    columns: [I_Gy: {eq: d*b^3/12, decimals: 0}, c: abs(x - x_bar), ac2: {eq: a*c^2, decimals: 0}]
    totals: [I_Gy, ac2]
  - say: About YY
    eq: I_yy = sum(I_Gy) + sum(a*c^2)
    unit: mm^4
    figures: 4
    marks: 1
answers: [I_xx, I_yy]
mistakes:
  - name: left out the transfer terms
    eq: I_xx = sum(I_Gx)
examples:
  - given: {B: 60, D: 130, t: 12}
    expect: {I_xx: 3.6683e6, I_yy: 5.0792e5}
