format: 1
id: hollow-shaft
subject: Machine Design
topic: shafts
bloom: apply
marks: 6
also_for: [4]
family: hollow-shaft
system: N-mm
text: |
  A shaft is to transmit {{ P }} at {{ N }} in pure torsion, with a shear stress of not more than {{ tau }}. Find,
  without rounding to standard sizes,

  1. the least diameter of a solid shaft
  2. the largest bore of a hollow shaft of the same steel, whose outside diameter is {{ d_o }}
  3. the percentage of weight that the hollow shaft saves.
given:
  P:     {range: [30, 120], unit: kW}
  N:     {range: [200, 700], step: 50, unit: rpm}
  tau:   {range: [45, 70], step: 5, unit: MPa}
  ratio: {choices: [1.1, 1.15, 1.2], hidden: true}
  d_o:   {eq: ratio*cbrt(16*60*P/(2*pi^2*N*tau)), round_up: 5, unit: mm}
steps:
  - say: Torque
    eq: T = 60*P/(2*pi*N)
    unit: N*m
    system: SI
    marks: 1
  - part: Solid shaft
    steps:
      - eq: T = pi/16*tau*d_solid^3
        find: d_solid
        unit: mm
        marks: 1.5
  - part: Hollow shaft
    steps:
      - eq: T = pi/16*tau*((d_o^4 - d_i^4)/d_o)
        find: d_i
        unit: mm
        marks: 2
  - part: Saving in weight
    steps:
      - passage: For the same length and material, the weights are as the areas of the sections.
        eq: saving = 1 - (d_o^2 - d_i^2)/d_solid^2
        unit: '%'
        marks: 1.5
answers: [d_solid, d_i, saving]
require: [d_i <= 0.89*d_o]
mistakes:
  - {name: took the difference of the cubes of the diameters, eq: d_i = cbrt(d_o^3 - d_solid^3)}
  - {name: used the formula for bending for the solid shaft, eq: d_solid = cbrt(32*T/(pi*tau))}
examples:
  - given: {P: 43, N: 600, tau: 70, d_o: 50}
    expect: {d_solid: 36.79, d_i: 44.04, saving: 58.59}
