format: 1
id: tee-section-inertia
subject: Strength of Materials
topic: moment-of-inertia
bloom: apply
marks: 6
family: t-section-inertia
text: |
  Locate the centroid of the T-section of {{ figure }} from its bottom edge. Find its moments of inertia about the
  horizontal and vertical centroidal axes.
figure:
  draw: section
  with:
    parts: {shape: T, width: B, depth: D, flange: t_f, web: t_w}
system: N-mm
given:
  B: {range: [100, 200], step: 20, unit: mm}
  D: {range: [120, 220], step: 20, unit: mm}
  t_f: {choices: [10, 20, 30], unit: mm}
  t_w: {choices: [10, 20], unit: mm}
steps:
  - say: Areas, and heights of their centroids above the bottom edge
    marks: 1
    rows:
      Web: {b: t_w, d: D - t_f, y: (D - t_f)/2}
      Flange: {b: B, d: t_f, y: D - t_f/2}
    columns: [b, d, a: b*d, y, ay: a*y]
    totals: [a, ay]
  - say: Centroid, which lies on the axis of symmetry
    eq: y_bar = sum(a*y)/sum(a)
    unit: mm
    figure: {with: {show: [numbers, centroid, xx, yy]}}
    marks: 1
  - say: Each part about its own axis, and its transfer to XX
    marks: 1.5
    rows: [Web, Flange]
    columns: [I_G: {eq: b*d^3/12, decimals: 0}, h: abs(y - y_bar), ah2: {eq: a*h^2, decimals: 0}]
    totals: [I_G, ah2]
  - say: About XX, by the parallel axis theorem
    eq: I_xx = sum(I_G) + sum(a*h^2)
    unit: mm^4
    figures: 4
    marks: 1
  - say: About YY
    passage: The centroids of both parts lie on YY, so nothing is transferred.
    eq: I_yy = d[1]*b[1]^3/12 + d[2]*b[2]^3/12
    unit: mm^4
    marks: 1.5
answers: [y_bar, I_xx, I_yy]
mistakes:
  - name: left out the transfer terms
    eq: I_xx = sum(I_G)
examples:
  - given: {B: 180, D: 220, t_f: 30, t_w: 10}
    expect: {y_bar: 176.37, I_xx: 2.3127e7, I_yy: 1.4596e7}
