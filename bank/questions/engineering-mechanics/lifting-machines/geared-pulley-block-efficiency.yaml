format: 1
id: geared-pulley-block-efficiency
subject: Engineering Mechanics
topic: lifting-machines
bloom: understand
marks: 4
family: pulley-block
text: |
  A geared pulley block has {{ T1 }} cogs on its effort wheel and {{ T4 }} cogs on its load wheel, all of one pitch.
  The pinion on the effort wheel has {{ T2 }} teeth, and the spur wheel on the load wheel has {{ T3 }}. An effort of
  {{ P }} lifts {{ W }}. Find the velocity ratio and the efficiency.
given:
  T4: {choices: [8, 10, 12]}
  j: {range: [4, 6], hidden: true}
  T1: {eq: j*T4}
  T2: {choices: [14, 15, 16, 18]}
  k: {range: [5, 7], hidden: true}
  T3: {eq: k*T2}
  P: {choices: [100, 125, 200, 250], unit: N}
  W: {range: [1.5, 7], step: 0.5, unit: kN}
steps:
  - {say: Velocity ratio, eq: VR = (T1/T4)*(T3/T2), marks: 2}
  - {say: Mechanical advantage, eq: MA = W/P, marks: 1}
  - {say: Efficiency, eq: eta = MA/VR*100, unit: '%', marks: 1}
answers: [VR, eta]
require: [50 % < eta < 85 %]
examples:
  - given: {T4: 12, T1: 72, T2: 15, T3: 90, P: 250, W: 5.5}
    expect: {VR: 36, eta: 61.111}
