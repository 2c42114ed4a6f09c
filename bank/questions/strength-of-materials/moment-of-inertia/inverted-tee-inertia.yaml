format: 1
id: inverted-tee-inertia
subject: Strength of Materials
topic: moment-of-inertia
bloom: apply
marks: 4
family: t-section-inertia
text: |
  Find the moment of inertia of the inverted T-section of {{ figure }} about its horizontal centroidal axis.
figure:
  draw: section
  with:
    parts: {shape: T, width: B, depth: D, thickness: t, facing: down}
system: N-mm
given:
  B: {range: [80, 160], step: 10, unit: mm}
  D: {range: [100, 180], step: 20, unit: mm}
  t: {choices: [10, 20], unit: mm}
steps:
  - say: Areas, and heights of their centroids above the base
    marks: 1
    rows:
      Web: {b: t, d: D - t, y: t + (D - t)/2}
      Flange: {b: B, d: t, y: t/2}
    columns: [b, d, a: b*d, y, ay: a*y]
    totals: [a, ay]
  - say: Height of the centroid
    eq: y_bar = sum(a*y)/sum(a)
    unit: mm
    figure: {with: {show: [numbers, centroid, xx]}}
    marks: 1
  - say: Each part about its own axis, and its transfer to XX
    marks: 1
    rows: [Web, Flange]
    columns: [I_G: {eq: b*d^3/12, decimals: 0}, h: abs(y - y_bar), ah2: {eq: a*h^2, decimals: 0}]
    totals: [I_G, ah2]
  - say: By the parallel axis theorem
    eq: I_xx = sum(I_G) + sum(a*h^2)
    unit: mm^4
    figures: 4
    marks: 1
mistakes:
  - name: left out the transfer terms
    eq: I_xx = sum(I_G)
examples:
  - given: {B: 130, D: 160, t: 10}
    expect: {I_xx: 7.2805e6}
