format: 1
id: channel-section-inertia
subject: Strength of Materials
topic: moment-of-inertia
bloom: apply
marks: 6
text: |
  Locate the centroid of the channel of {{ figure }} from the back of its web. Find its moments of inertia about the
  horizontal and vertical centroidal axes.
figure:
  draw: section
  with:
    parts: {shape: channel, width: B, depth: D, thickness: t}
system: N-mm
given:
  B: {range: [60, 100], step: 10, unit: mm}
  D: {range: [120, 240], step: 20, unit: mm}
  t: {choices: [10, 12, 20], unit: mm}
steps:
  - say: Areas, and distances of their centroids from the back of the web
    marks: 1
    rows:
      Bottom flange: {b: B, d: t, x: B/2}
      Web: {b: t, d: D - 2*t, x: t/2}
      Top flange: {b: B, d: t, x: B/2}
    columns: [b, d, a: b*d, x, ax: a*x]
    totals: [a, ax]
  - say: Centroid, which lies on the horizontal axis of symmetry
    eq: x_bar = sum(a*x)/sum(a)
    unit: mm
    figure: {with: {show: [numbers, centroid, xx, yy]}}
    marks: 1
  - say: About XX
    passage: Take the open space away from the enclosing rectangle. Both have their centroids on XX.
    eq: I_xx = (B*D^3 - (B - t)*(D - 2*t)^3)/12
    unit: mm^4
    marks: 1.5
  - say: Each part about its own vertical axis, and its transfer to YY
    marks: 1.5
    rows: [Bottom flange, Web, Top flange]
    columns: [I_G: {eq: d*b^3/12, decimals: 0}, h: abs(x - x_bar), ah2: {eq: a*h^2, decimals: 0}]
    totals: [I_G, ah2]
  - say: About YY, by the parallel axis theorem
    eq: I_yy = sum(I_G) + sum(a*h^2)
    unit: mm^4
    figures: 4
    marks: 1
answers: [x_bar, I_xx, I_yy]
mistakes:
  - name: left out the transfer terms
    eq: I_yy = sum(I_G)
examples:
  - given: {B: 90, D: 200, t: 10}
    expect: {x_bar: 25, I_xx: 2.1120e7, I_yy: 2.6700e6}
