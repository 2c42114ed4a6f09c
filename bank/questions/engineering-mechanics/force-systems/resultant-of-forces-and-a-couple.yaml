format: 1
id: resultant-of-forces-and-a-couple
subject: Engineering Mechanics
topic: force-systems
bloom: apply
marks: 4
family: parallel-resultant
text: |
  Replace the three forces and the couple in {{ figure }} by a single force. Give its magnitude, its sense and its
  distance from A.
system: kN-m
figure:
  draw: forces
  with:
    letters: ABCD
    forces:
      - {size: F1, angle: 270, at: [0, 0], push: true}
      - {size: F2, angle: 90, at: [a + b, 0]}
      - {size: F3, angle: 270, at: [a + b + c, 0], push: true}
    couples: [{size: M, at: [a, 0]}]
given:
  F1: {range: [20, 40], step: 5, unit: kN}
  F2: {range: [6, 14], step: 2, unit: kN}
  F3: {range: [16, 32], step: 4, unit: kN}
  M: {range: [15, 45], step: 5, unit: kN*m}
  a: {range: [1.5, 2.5], step: 0.5, unit: m}
  b: {range: [1.5, 2.5], step: 0.5, unit: m}
  c: {range: [1, 2], step: 0.5, unit: m}
steps:
  - {say: 'Resultant, positive downwards', passage: A couple adds no force., eq: R = F1 - F2 + F3, unit: kN, marks: 1}
  - {say: 'Moments about A, positive clockwise', eq: SigmaM = M - F2*(a + b) + F3*(a + b + c), unit: kN*m, marks: 1.5}
  - say: Position, by Varignon's theorem
    eq: x = SigmaM/R
    unit: m
    so: The single force acts downwards, {{ x }} to the right of A.
    marks: 1.5
answers: [R, x]
mistakes:
  - {name: multiplied the couple by its distance, eq: SigmaM = M*a - F2*(a + b) + F3*(a + b + c)}
examples:
  - given: {F1: 25, F2: 8, F3: 16, M: 40, a: 1.5, b: 2.5, c: 1}
    expect: {R: 33, x: 2.6667}
