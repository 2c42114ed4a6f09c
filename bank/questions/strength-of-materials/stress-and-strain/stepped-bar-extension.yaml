format: 1
id: stepped-bar-extension
subject: Strength of Materials
topic: stress-and-strain
bloom: apply
marks: 4
also_for: [6]
family: stepped-bar
text: |
  A round bar of {{ material }} has three lengths, of {{ L }}. Their diameters are {{ d }}, in the same order.
  It carries an axial pull of {{ P }}. Taking $E = {{ E }}$, find the greatest stress and the total extension.
system: N-mm
given:
  material: {choices: [steel, brass, aluminium]}
  E: {by: material, values: {steel: 200, brass: 100, aluminium: 70}, unit: GPa}
  L: {range: [200, 600], step: 50, count: 3, unit: mm}
  d: {items: [{range: [20, 26], step: 2}, {range: [40, 50], step: 5}, {range: [28, 36], step: 2}], unit: mm}
  P: {range: [15, 35], unit: kN}
steps:
  - say: Areas of the three sections
    eq: A = pi*d^2/4
    unit: mm^2
    marks: 1
  - say: Greatest stress, which is in the thinnest length
    eq: sigma_max = P/min(A)
    unit: MPa
    so: The stress is tensile.
    marks: 1
  - say: Extension of each length
    eq: delta = P*L/(A*E)
    unit: mm
    marks: 1.5
  - say: Total extension
    eq: deltaL = sum(delta)
    unit: mm
    marks: 0.5
answers: [sigma_max, deltaL]
mistakes:
  - {name: took the diameter for the radius, eq: A = pi*d^2}
examples:
  - given: {material: steel, L: [300, 400, 200], d: [20, 40, 30], P: 30}
    expect: {sigma_max: 95.49, deltaL: 0.2334}
