# It is set in letters, so every student has the same question.
format: 1
id: cantilever-half-udl-in-letters
subject: Strength of Materials
topic: cantilevers
bloom: understand
marks: 4
family: cantilever-part-udl
symbols: [w, L]
text: |
  The cantilever of {{ figure }} has a length $L$, and carries a load $w$ per unit length over its outer half. Draw
  its shear force and bending moment diagrams, with the values in terms of $w$ and $L$.
figure:
  draw: beam
  with:
    length: L
    fixed: left
    loads: [{udl: w, from: L/2}]
steps:
  - say: Shear forces, from the free end
    passage: Shear force is positive when the forces to the right of a section act downwards. It is zero at B.
    eq:
      - F_C = w*L/2
      - F_A = F_C
    marks: 1
  - say: Bending moments
    passage: A sagging moment is positive. The moment is zero at B. The whole load acts at $L/4$ beyond C.
    eq:
      - M_C = -F_C*L/4
      - M_A = -F_C*(L/2 + L/4)
    so: Both are hogging. The diagram is a parabola from B to C, and straight from C to A.
    marks: 2
  - say: Diagrams
    figure: {with: {view: diagrams}}
    note: Accept the opposite sign convention if it is used throughout.
    marks: 1
answers: [F_A, M_C, M_A]
examples:
  - given: {}
    expect: {F_A: w*L/2, M_C: -w*L^2/8, M_A: -3*w*L^2/8}
