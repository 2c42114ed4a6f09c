format: 1
id: weight-on-two-strings
subject: Engineering Mechanics
topic: equilibrium
bloom: understand
marks: 4
family: hanging-weight
text: |
  A lamp weighing {{ W }} hangs from a ceiling by two strings, as in {{ figure }}. Find the tension in each string.
  Show the free body diagram.
figure:
  draw: hanging-weight
  with: {weight: W, left: alpha, right: beta}
given:
  W: {range: [80, 300], step: 10, unit: N}
  alpha: {choices: [25, 30, 35, 40], unit: deg}
  beta: {choices: [50, 55, 60, 65], unit: deg}
steps:
  - {say: Free body of the knot C, figure: {with: {view: free-body}}, marks: 1}
  - say: Lami's theorem
    passage: $$\frac{T_1}{\sin {{ 90 + beta.value }}^\circ} = \frac{T_2}{\sin {{ 90 + alpha.value }}^\circ} = \frac{ {{ W.value }} }{\sin {{ 180 - alpha.value - beta.value }}^\circ}$$
    marks: 1
  - {say: Tension in AC, eq: T1 = W*sin(90 deg + beta)/sin(180 deg - alpha - beta), unit: N, marks: 1}
  - {say: Tension in BC, eq: T2 = W*sin(90 deg + alpha)/sin(180 deg - alpha - beta), unit: N, marks: 1}
answers: [T1, T2]
require: [alpha + beta != 90 deg]
note: Resolving the forces, with ΣH = 0 and ΣV = 0, earns the same marks.
mistakes:
  - {name: took the angle opposite the other string, eq: T1 = W*cos(alpha)/sin(alpha + beta)}
examples:
  - given: {W: 190, alpha: 25, beta: 50}
    expect: {T1: 126.44, T2: 178.27}
