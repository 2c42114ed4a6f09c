format: 1
id: reactions-under-one-point-load
subject: Engineering Mechanics
topic: beam-reactions
bloom: understand
marks: 2
family: beam-point-loads
system: kN-m
text: |
  A light beam AB is simply supported at its ends, which are {{ L }} apart. It carries a vertical load of {{ W }} at
  {{ a }} from A. Find the reactions.
given:
  L: {choices: [4, 5, 8, 10], unit: m}
  a: {range: [1, 4], step: 0.5, unit: m}
  W: {range: [20, 90], step: 10, unit: kN}
steps:
  - {say: Moments about A, eq: R_B*L = W*a, find: R_B, unit: kN, marks: 1}
  - {say: Vertical forces, eq: R_A = W - R_B, unit: kN, so: Both reactions act upwards., marks: 1}
answers: [R_A, R_B]
require: [0.19 < a/L < 0.45]
examples:
  - given: {L: 8, a: 3.5, W: 70}
    expect: {R_A: 39.375, R_B: 30.625}
