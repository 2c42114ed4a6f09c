format: 1
id: input-and-output-of-a-machine
subject: Engineering Mechanics
topic: lifting-machines
bloom: remember
marks: 2
text: |
  An effort of {{ P }} moves through {{ y }} while it raises a load of {{ W }} through {{ x }}. Find the input and the
  output of the machine, in joules.
given:
  P: {range: [60, 150], step: 10, unit: N}
  y: {range: [2.5, 6], step: 0.5, unit: m}
  W: {range: [800, 2000], step: 100, unit: N}
  x: {range: [120, 240], step: 20, unit: mm}
steps:
  - {say: Input is the work done by the effort, eq: E_in = P*y, unit: J, marks: 1}
  - {say: Output is the work done on the load, eq: E_out = W*x, unit: J, marks: 1}
answers: [E_in, E_out]
require: [0.35 < E_out/E_in < 0.85]
examples:
  - given: {P: 140, y: 3, W: 1000, x: 200}
    expect: {E_in: 420, E_out: 200}
