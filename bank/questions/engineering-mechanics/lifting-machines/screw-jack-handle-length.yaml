format: 1
id: screw-jack-handle-length
subject: Engineering Mechanics
topic: lifting-machines
bloom: apply
marks: 4
family: screw-jack
system: N-mm
text: |
  A screw jack is to raise one end of a trailer, a load of {{ W }}, with an effort of {{ P }}. Its single-start screw
  has a pitch of {{ p }}, and its efficiency is {{ eta }}. How far from the axis of the screw must the effort act on
  the handle?
given:
  W: {range: [8, 24], step: 2, unit: kN}
  P: {choices: [80, 100, 125, 160, 200], unit: N}
  p: {choices: [6, 8, 10, 12], unit: mm}
  eta: {choices: [20, 25, 30, 32, 40], unit: '%'}
steps:
  - {say: Mechanical advantage, eq: MA = W/P, marks: 1}
  - {say: Velocity ratio needed, eq: eta = MA/VR*100, find: VR, marks: 1.5}
  - {say: Length of the handle, eq: VR = 2*pi*L/p, find: L, unit: mm, marks: 1.5}
require: [300 mm < L < 900 mm]
mistakes:
  - {name: left out the efficiency, eq: VR = MA}
examples:
  - given: {W: 10, P: 160, p: 12, eta: 20}
    expect: {L: 596.83}
