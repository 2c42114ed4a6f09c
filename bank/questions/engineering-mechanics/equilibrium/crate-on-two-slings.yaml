format: 1
id: crate-on-two-slings
subject: Engineering Mechanics
topic: equilibrium
bloom: understand
marks: 4
family: hanging-weight
system: kN-m
text: |
  A crate weighing {{ W }} hangs from a ring C, which two ropes hold to hooks A and B on a level girder. Rope AC is at
  {{ alpha }} to the vertical, and rope BC is at {{ beta }} to the vertical on the other side. Draw the free body
  diagram of the ring, and find the tensions in the ropes.
given:
  W: {range: [2, 9], step: 0.5, unit: kN}
  alpha: {choices: [20, 25, 30, 35], unit: deg}
  beta: {choices: [40, 50], unit: deg}
steps:
  - say: Free body of the ring
    figure:
      draw: hanging-weight
      with: {view: free-body, weight: W, left: alpha, right: beta, against: vertical}
    marks: 1
  - say: Lami's theorem
    passage: $$\frac{T_1}{\sin {{ 180 - beta.value }}^\circ} = \frac{T_2}{\sin {{ 180 - alpha.value }}^\circ} = \frac{ {{ W.value }} }{\sin {{ alpha.value + beta.value }}^\circ}$$
    marks: 1
  - {say: Tension in AC, eq: T1 = W*sin(180 deg - beta)/sin(alpha + beta), unit: kN, marks: 1}
  - {say: Tension in BC, eq: T2 = W*sin(180 deg - alpha)/sin(alpha + beta), unit: kN, marks: 1}
answers: [T1, T2]
note: Resolving the forces, with ΣH = 0 and ΣV = 0, earns the same marks.
mistakes:
  - {name: took the angles from the horizontal, eq: T1 = W*cos(beta)/sin(alpha + beta)}
examples:
  - given: {W: 7.5, alpha: 20, beta: 40}
    expect: {T1: 5.5667, T2: 2.962}
