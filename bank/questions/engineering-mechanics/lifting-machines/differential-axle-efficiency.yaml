format: 1
id: differential-axle-efficiency
subject: Engineering Mechanics
topic: lifting-machines
bloom: understand
marks: 4
family: differential-axle
system: N-mm
text: |
  The wheel of a differential axle and wheel is {{ D }} in diameter, and the two parts of the axle are {{ d1 }} and
  {{ d2 }} in diameter. An effort of {{ P }} lifts {{ W }}. Find the velocity ratio, the efficiency and the load lost
  in friction.
given:
  D: {range: [360, 600], step: 60, unit: mm}
  d1: {range: [140, 200], step: 10, unit: mm}
  k: {choices: [30, 40, 60], unit: mm, hidden: true}
  d2: {eq: d1 - k, unit: mm}
  P: {choices: [40, 50, 80, 100], unit: N}
  W: {range: [600, 2400], step: 100, unit: N}
steps:
  - {say: Velocity ratio, eq: VR = 2*D/(d1 - d2), marks: 1}
  - {say: Mechanical advantage, eq: MA = W/P, marks: 1}
  - {say: Efficiency, eq: eta = MA/VR*100, unit: '%', marks: 1}
  - {say: Load lost in friction, eq: W_f = P*VR - W, unit: N, marks: 1}
answers: [VR, eta, W_f]
require: [55 % < eta < 88 %]
mistakes:
  - {name: left out the 2 of the movable pulley, eq: VR = VR/2}
examples:
  - given: {D: 420, d1: 190, d2: 150, P: 100, W: 1300}
    expect: {VR: 21, eta: 61.905, W_f: 800}
