format: 1
id: cantilever-outer-udl-diagrams
subject: Strength of Materials
topic: cantilevers
bloom: apply
marks: 4
family: cantilever-part-udl
text: |
  Draw the shear force and bending moment diagrams of the cantilever of {{ figure }}, which is fixed at its right
  end. Show the values at all the lettered points.
figure:
  draw: beam
  with:
    length: a + b
    fixed: right
    loads: [{udl: w, to: a}, {force: W, at: a}]
system: kN-m
given:
  a: {range: [1.5, 3], step: 0.5, unit: m}
  b: {choices: [1, 1.5, 2], unit: m}
  w: {range: [4, 16], step: 2, unit: kN/m}
  W: {range: [10, 30], step: 5, unit: kN}
steps:
  - say: Shear forces, from the free end
    passage: |
      Shear force is positive when the forces to the left of a section act upwards. The suffixes L and R mean just
      left and just right of a point. It is zero at the free end B.
    eq:
      - F_CL = -w*a
      - F_CR = F_CL - W
      - F_A = F_CR
    unit: kN
    marks: 1.5
  - say: Bending moments
    passage: A sagging moment is positive. The moment is zero at B.
    eq:
      - M_C = -w*a^2/2
      - M_A = -w*a*(a/2 + b) - W*b
    unit: kN*m
    so: Both are hogging. The diagram is a parabola from B to C, and straight from C to A.
    marks: 1.5
  - say: Diagrams
    figure: {with: {view: diagrams}}
    note: Accept the opposite sign convention if it is used throughout.
    marks: 1
answers: [F_A, M_C, M_A]
examples:
  - given: {a: 3, b: 1.5, w: 10, W: 20}
    expect: {F_A: -50, M_C: -45, M_A: -120}
