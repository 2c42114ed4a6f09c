format: 1
id: effort-for-self-locking
subject: Engineering Mechanics
topic: lifting-machines
bloom: apply
marks: 2
family: reversibility
text: |
  A machine with a velocity ratio of {{ VR }} lifts a load of {{ W }}. Above what effort would a test at this load
  show the machine to be self-locking?
given:
  VR: {choices: [16, 20, 25, 40, 50]}
  W: {range: [800, 4000], step: 200, unit: N}
steps:
  - {say: 'It is self-locking below 50 % efficiency, where', eq: MA = VR/2, marks: 1}
  - {say: Effort at that efficiency, eq: P = W/MA, unit: N, so: Any greater effort means a lower efficiency., marks: 1}
require: [P <= 400 N]
examples:
  - given: {VR: 50, W: 3000}
    expect: {P: 120}
