format: 1
id: is-the-machine-reversible
subject: Engineering Mechanics
topic: lifting-machines
bloom: understand
marks: 4
family: reversibility
system: N-mm
text: |
  In a test on a lifting machine, an effort of {{ P }} moved {{ y }} while a load of {{ W }} rose {{ x }}. Find the
  efficiency. State, with the reason, whether the load will run back when the effort is removed.
given:
  P: {choices: [40, 50, 60, 80, 100], unit: N}
  j: {range: [7, 24], hidden: true}
  W: {eq: j*P, unit: N}
  x: {choices: [40, 50, 60, 80], unit: mm}
  k: {range: [20, 40], step: 5, hidden: true}
  y: {eq: k*x, unit: m}
steps:
  - {say: Mechanical advantage, eq: MA = W/P, marks: 1}
  - {say: Velocity ratio, eq: VR = y/x, marks: 1}
  - {say: Efficiency, eq: eta = MA/VR*100, unit: '%', marks: 1}
  - say: Will the load run back?
    marks: 1
    cases:
      - when: eta > 50 %
        passage: The efficiency is more than 50 %, so the machine is **reversible** and the load will run back.
      - passage: The efficiency is less than 50 %, so the machine is **self-locking** and the load will not run back.
answers: [eta]
require: [25 % < eta < 46 % or 54 % < eta < 80 %]
examples:
  - given: {P: 60, W: 660, x: 50, y: 2}
    expect: {eta: 27.5}
