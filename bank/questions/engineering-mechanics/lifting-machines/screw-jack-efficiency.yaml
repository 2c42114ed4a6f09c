format: 1
id: screw-jack-efficiency
subject: Engineering Mechanics
topic: lifting-machines
bloom: understand
marks: 4
family: screw-jack
system: N-mm
text: |
  A screw jack has a single-start thread of pitch {{ p }}. An effort of {{ P }} at the end of its handle, {{ L }} from
  the axis of the screw, just raises {{ W }}. Find the efficiency of the jack and the effort lost in friction.
given:
  p: {choices: [6, 8, 10, 12], unit: mm}
  L: {range: [350, 700], step: 50, unit: mm}
  W: {range: [5, 20], unit: kN}
  P: {range: [60, 200], step: 10, unit: N}
steps:
  - {say: Velocity ratio, eq: VR = 2*pi*L/p, marks: 1}
  - {say: Mechanical advantage, eq: MA = W/P, marks: 1}
  - {say: Efficiency, eq: eta = MA/VR*100, unit: '%', marks: 1}
  - {say: Effort lost in friction, eq: P_f = P - W/VR, unit: N, marks: 1}
answers: [eta, P_f]
require: [18 % < eta < 45 %]
mistakes:
  - {name: took the handle for a diameter, eq: VR = VR/2}
examples:
  - given: {p: 10, L: 400, W: 15, P: 200}
    expect: {eta: 29.842, P_f: 140.32}
  - given: {p: 10, L: 450, W: 3, P: 25}
    expect: {eta: 42.44, P_f: 14.39}
