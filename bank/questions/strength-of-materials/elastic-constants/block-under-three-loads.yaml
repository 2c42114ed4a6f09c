format: 1
id: block-under-three-loads
subject: Strength of Materials
topic: elastic-constants
bloom: apply
marks: 6
family: several-stresses
text: |
  A steel block measures {{ a }} along $x$, {{ b }} along $y$ and {{ c }} along $z$. It carries a pull of {{ P_x }}
  along $x$, a pull of {{ P_y }} along $y$ and a push of {{ P_z }} along $z$, each spread evenly over the two faces
  at right angles to it. Find the strain in each direction, and the change in volume. Take $E = {{ E }}$ and
  Poisson's ratio as {{ mu }}.
system: N-mm
given:
  a: {choices: [200, 250, 300], unit: mm}
  b: {choices: [80, 100], unit: mm}
  c: {choices: [40, 50], unit: mm}
  s_x: {range: [80, 120], step: 10, unit: MPa, hidden: true}
  s_y: {range: [50, 70], step: 10, unit: MPa, hidden: true}
  s_z: {range: [20, 40], step: 10, unit: MPa, hidden: true}
  P_x: {eq: s_x*b*c, unit: kN}
  P_y: {eq: s_y*a*c, unit: kN}
  P_z: {eq: s_z*a*b, unit: kN}
  E: {value: 200, unit: GPa}
  mu: {choices: [0.25, 0.30]}
steps:
  - say: Stresses
    passage: Tension and extension are positive.
    eq:
      - sigma_x = P_x/(b*c)
      - sigma_y = P_y/(a*c)
      - sigma_z = -P_z/(a*b)
    unit: N/mm^2
    marks: 1.5
  - say: Strains
    eq:
      - e_x = (sigma_x - mu*(sigma_y + sigma_z))/E
      - e_y = (sigma_y - mu*(sigma_z + sigma_x))/E
      - e_z = (sigma_z - mu*(sigma_x + sigma_y))/E
    marks: 3
  - say: Volumetric strain
    eq: e_v = e_x + e_y + e_z
    marks: 0.5
  - say: Change in volume
    eq: deltaV = e_v*a*b*c
    unit: mm^3
    so: The volume increases.
    marks: 1
answers: [e_x, e_y, e_z, deltaV]
mistakes:
  - name: took the push as a pull
    eq: sigma_z = -sigma_z
examples:
  - given: {a: 200, b: 80, c: 40, P_x: 352, P_y: 480, P_z: 480, mu: 0.3}
    expect: {e_x: 0.000505, e_y: 0.00018, e_z: -0.000405, deltaV: 179.2}
