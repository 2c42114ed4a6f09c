format: 1
id: plate-under-biaxial-stress
subject: Strength of Materials
topic: elastic-constants
bloom: understand
marks: 4
family: several-stresses
text: |
  A steel plate is {{ a }} long in the $x$ direction and {{ b }} wide in the $y$ direction. It has a tensile stress
  of {{ sigma_x }} along $x$, and a compressive stress of {{ sigma_y }} along $y$. Find the changes in its length
  and width, and say whether each is an increase or a decrease. Take $E = {{ E }}$ and Poisson's ratio as {{ mu }}.
system: N-mm
given:
  a: {range: [400, 800], step: 100, unit: mm}
  b: {range: [200, 350], step: 50, unit: mm}
  sigma_x: {range: [80, 140], step: 10, unit: N/mm^2}
  sigma_y: {range: [30, 70], step: 10, unit: N/mm^2}
  E: {value: 200, unit: GPa}
  mu: {choices: [0.25, 0.30]}
steps:
  - say: Strain along the length
    passage: |
      Extension is positive, and the stresses are put in by their sizes. The compression along $y$ lengthens the
      plate along $x$.
    eq: e_x = (sigma_x + mu*sigma_y)/E
    marks: 1.5
  - say: Strain along the width
    passage: Both stresses make the plate narrower.
    eq: e_y = -(sigma_y + mu*sigma_x)/E
    marks: 1.5
  - say: Changes in length and width
    eq:
      - deltaa = e_x*a
      - deltab = e_y*b
    unit: mm
    so: The length increases, and the width decreases.
    plausible: [-1, 1]
    marks: 1
answers: [deltaa, deltab]
mistakes:
  - name: took both stresses as tensile
    eq: e_x = (sigma_x - mu*sigma_y)/E
examples:
  - given: {a: 500, b: 250, sigma_x: 90, sigma_y: 60, mu: 0.3}
    expect: {deltaa: 0.27, deltab: -0.10875}
