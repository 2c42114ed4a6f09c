format: 1
id: simply-supported-beam
subject: Strength of Materials
topic: beams
bloom: apply
marks: 6
family: beam-full-udl
text: |
  The simply supported beam of {{ figure }} carries a point load, and a uniform load over its whole span.
  Find the reactions, and the greatest bending moment and its distance from A.
figure: simply-supported-beam.svg
system: kN-m
given:
  L: {range: [5, 9], unit: m}
  a: {range: [1.5, 4], step: 0.5, unit: m}
  W: {range: [10, 60], step: 5, unit: kN}
  w: {range: [4, 15], unit: kN/m}
steps:
  - say: Reaction at B, from moments about A
    eq: R_B*L = W*a + w*L^2/2
    find: R_B
    unit: kN
    marks: 1.5
  - say: Reaction at A
    eq: R_A = W + w*L - R_B
    unit: kN
    marks: 1
  - say: Shear force just to the right of the point load
    passage: Shear force is positive when the forces to the left of a section act upwards.
    eq: F = R_A - w*a - W
    unit: kN
    marks: 1
  - cases:
      - when: F <= 0
        steps:
          - say: Position of the greatest moment
            passage: The shear force changes sign under the point load.
            eq: x = a
            unit: m
            marks: 1
          - say: Greatest bending moment
            eq: M_max = R_A*x - w*x^2/2
            unit: kN*m
            so: It is sagging.
            marks: 1.5
      - steps:
          - say: Position of the greatest moment
            passage: The shear force is still positive, and falls to zero further on, at $x$ from A.
            eq: x = a + F/w
            unit: m
            marks: 1
          - say: Greatest bending moment
            eq: M_max = R_A*x - w*x^2/2 - W*(x - a)
            unit: kN*m
            so: It is sagging.
            marks: 1.5
answers: [R_A, R_B, x, M_max]
require: [a < L/2]
mistakes:
  - {name: put the whole uniform load at the far end, eq: R_B = W*a/L + w*L}
examples:
  - given: {L: 6, a: 2, W: 30, w: 10}
    expect: {R_A: 50, R_B: 40, x: 2, M_max: 80}
  - given: {L: 8, a: 2, W: 20, w: 10}
    expect: {R_A: 55, R_B: 45, x: 3.5, M_max: 101.25}
