format: 1
id: turns-of-a-screw-jack
subject: Engineering Mechanics
topic: lifting-machines
bloom: understand
marks: 2
family: screw-jack
system: N-mm
text: |
  The handle of a screw jack is turned {{ n }} times to raise a load by {{ x }}. The effort acts {{ L }} from the axis
  of the single-start screw. Find the pitch and the velocity ratio.
given:
  n: {range: [12, 30], step: 2}
  pitch: {choices: [5, 6, 8, 10], unit: mm, hidden: true}
  x: {eq: n*pitch, unit: mm}
  L: {range: [350, 650], step: 50, unit: mm}
steps:
  - {say: The load rises one pitch in each turn, eq: p = x/n, unit: mm, marks: 1}
  - {say: Velocity ratio, eq: VR = 2*pi*L/p, marks: 1}
answers: [p, VR]
examples:
  - given: {n: 20, x: 100, L: 350}
    expect: {p: 5, VR: 439.82}
