format: 1
id: unequal-i-section-inertia
subject: Strength of Materials
topic: moment-of-inertia
bloom: apply
marks: 6
family: i-section-inertia
text: |
  The I-section of {{ figure }} has unequal flanges. Locate its centroid from the bottom edge, and find its moment
  of inertia and radius of gyration about the horizontal centroidal axis.
figure:
  draw: section
  with:
    parts: {shape: I, width: B_t, bottom_width: B_b, depth: D, thickness: t}
system: N-mm
given:
  B_t: {range: [60, 100], step: 10, unit: mm}
  B_b: {range: [140, 200], step: 20, unit: mm}
  D: {range: [160, 240], step: 20, unit: mm}
  t: {choices: [10, 20], unit: mm}
steps:
  - say: Areas, and heights of their centroids above the bottom edge
    marks: 1.5
    rows:
      Bottom flange: {b: B_b, d: t, y: t/2}
      Web: {b: t, d: D - 2*t, y: D/2}
      Top flange: {b: B_t, d: t, y: D - t/2}
    columns: [b, d, a: b*d, y, ay: a*y]
    totals: [a, ay]
  - say: Centroid, which lies on the axis of symmetry
    eq: y_bar = sum(a*y)/sum(a)
    unit: mm
    figure: {with: {show: [numbers, centroid, xx]}}
    marks: 1
  - say: Each part about its own axis, and its transfer to XX
    marks: 2
    rows: [Bottom flange, Web, Top flange]
    columns: [I_G: {eq: b*d^3/12, decimals: 0}, h: abs(y - y_bar), ah2: {eq: a*h^2, decimals: 0}]
    totals: [I_G, ah2]
  - say: About XX, by the parallel axis theorem
    eq: I_xx = sum(I_G) + sum(a*h^2)
    unit: mm^4
    figures: 4
    marks: 1
  - say: Radius of gyration
    eq: k_xx = sqrt(I_xx/sum(a))
    unit: mm
    marks: 0.5
answers: [y_bar, I_xx, k_xx]
mistakes:
  - name: put the centroid at half the depth
    eq: y_bar = D/2
examples:
  - given: {B_t: 70, B_b: 140, D: 220, t: 10}
    expect: {y_bar: 92.073, I_xx: 2.8519e7, k_xx: 83.402}
