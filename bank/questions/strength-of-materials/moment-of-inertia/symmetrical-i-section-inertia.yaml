format: 1
id: symmetrical-i-section-inertia
subject: Strength of Materials
topic: moment-of-inertia
bloom: understand
marks: 4
family: i-section-inertia
text: |
  Find the moments of inertia of the symmetrical I-section of {{ figure }} about its horizontal and vertical
  centroidal axes.
figure:
  draw: section
  with:
    parts: {shape: I, width: B, depth: D, flange: t_f, web: t_w}
system: N-mm
given:
  B: {range: [100, 200], step: 20, unit: mm}
  D: {range: [220, 320], step: 20, unit: mm}
  t_f: {choices: [15, 20, 25], unit: mm}
  t_w: {choices: [10, 12], unit: mm}
steps:
  - say: Centroid, and depth of the web
    passage: The section is symmetrical about both axes, so its centroid is at the middle of the web.
    eq: d = D - 2*t_f
    unit: mm
    figure: {with: {show: [xx, yy]}}
    marks: 1
  - say: About XX
    passage: Take the two spaces beside the web away from the enclosing rectangle.
    eq: I_xx = (B*D^3 - (B - t_w)*d^3)/12
    unit: mm^4
    marks: 1.5
  - say: About YY
    passage: Add the two flanges and the web, whose centroids all lie on YY.
    eq: I_yy = 2*t_f*B^3/12 + d*t_w^3/12
    unit: mm^4
    marks: 1.5
answers: [I_xx, I_yy]
mistakes:
  - name: took off one flange only
    eq: d = D - t_f
examples:
  - given: {B: 200, D: 220, t_f: 25, t_w: 10}
    expect: {I_xx: 9.9678e7, I_yy: 3.3347e7}
