format: 1
id: cantilever-part-udl-and-end-load
subject: Strength of Materials
topic: cantilevers
bloom: understand
marks: 4
family: cantilever-part-udl
text: |
  A cantilever AB is {{ L }} long, and is fixed at its left end A. It carries {{ w }} over the length AC, which is
  {{ a }}, and a point load of {{ W }} at the free end B. Draw the shear force and bending moment diagrams.
system: kN-m
given:
  L: {range: [3, 5], step: 0.5, unit: m}
  a: {choices: [1.5, 2, 2.5], unit: m}
  w: {range: [4, 16], step: 2, unit: kN/m}
  W: {range: [5, 25], step: 5, unit: kN}
steps:
  - say: Shear forces, from the free end
    passage: |
      Shear force is positive when the forces to the right of a section act downwards. The suffixes L and R mean
      just left and just right of a point.
    eq:
      - F_BL = W
      - F_C = F_BL
      - F_A = F_C + w*a
    unit: kN
    marks: 1.5
  - say: Bending moments
    passage: A sagging moment is positive. The moment is zero at B.
    eq:
      - M_C = -W*(L - a)
      - M_A = -W*L - w*a^2/2
    unit: kN*m
    so: Both are hogging. The diagram is straight from B to C, and a parabola from C to A.
    marks: 1.5
  - say: Diagrams
    figure: {draw: beam, with: {length: L, fixed: left, loads: [{udl: w, to: a}, {force: W, at: L}], view: diagrams}}
    note: Accept the opposite sign convention if it is used throughout.
    marks: 1
answers: [F_A, M_C, M_A]
require:
  - L - a >= 1 m
mistakes:
  - name: put the distributed load at C
    eq: M_A = -W*L - w*a^2
examples:
  - given: {L: 4.5, a: 2.5, w: 6, W: 25}
    expect: {F_A: 40, M_C: -50, M_A: -131.25}
