format: 1
id: simply-supported-udl-greatest-values
subject: Strength of Materials
topic: beams
bloom: remember
marks: 2
text: |
  A simply supported beam of span {{ L }} carries a uniformly distributed load of {{ w }} over the whole span. Find
  the greatest shear force and the greatest bending moment, and say where each acts.
system: kN-m
given:
  L: {choices: [3, 5, 6, 7, 8, 9], unit: m}
  w: {range: [6, 36], step: 2, unit: kN/m}
steps:
  - say: Greatest shear force
    eq: F_max = w*L/2
    unit: kN
    so: It acts at the supports.
    marks: 1
  - say: Greatest bending moment
    eq: M_max = w*L^2/8
    unit: kN*m
    so: It is sagging, and acts at mid-span.
    marks: 1
answers: [F_max, M_max]
mistakes:
  - name: used the formula for a cantilever
    eq: M_max = w*L^2/2
examples:
  - given: {L: 6, w: 6}
    expect: {F_max: 18, M_max: 27}
