format: 1
id: double-purchase-crab-efficiency
subject: Engineering Mechanics
topic: lifting-machines
bloom: understand
marks: 4
family: purchase-crab
system: N-mm
text: |
  In a double purchase crab, pinions of {{ T1 }} and {{ T3 }} teeth drive spur wheels of {{ T2 }} and {{ T4 }} teeth
  respectively. The handle is {{ L }} long and the load drum is {{ d }} in diameter. An effort of {{ P }} lifts
  {{ W }}. Find the velocity ratio and the efficiency.
given:
  T1: {choices: [16, 18, 20]}
  j: {range: [3, 4], hidden: true}
  T2: {eq: j*T1}
  T3: {choices: [22, 24, 25]}
  k: {range: [4, 5], hidden: true}
  T4: {eq: k*T3}
  L: {range: [300, 500], step: 50, unit: mm}
  d: {choices: [200, 250], unit: mm}
  P: {choices: [100, 125, 160, 200], unit: N}
  W: {range: [3, 12], unit: kN}
steps:
  - {say: Velocity ratio, eq: VR = (2*L/d)*(T2/T1)*(T4/T3), marks: 2}
  - {say: Mechanical advantage, eq: MA = W/P, marks: 1}
  - {say: Efficiency, eq: eta = MA/VR*100, unit: '%', marks: 1}
answers: [VR, eta]
require: [45 % < eta < 80 %]
mistakes:
  - {name: took the handle for a diameter, eq: VR = VR/2}
examples:
  - given: {T1: 16, T2: 48, T3: 25, T4: 125, L: 300, d: 200, P: 200, W: 6}
    expect: {VR: 45, eta: 66.667}
