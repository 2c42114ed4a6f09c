format: 1
id: law-of-machine-from-two-tests
subject: Engineering Mechanics
topic: lifting-machines
bloom: apply
marks: 4
family: law-of-machine
text: |
  A machine lifts {{ W1 }} with an effort of {{ P1 }}, and {{ W2 }} with an effort of {{ P2 }}. Find the law of the
  machine, and the effort that it needs to lift {{ W3 }}.
given:
  slope: {choices: [0.04, 0.05, 0.06, 0.08], hidden: true}
  start: {range: [6, 24], step: 2, unit: N, hidden: true}
  W1: {range: [300, 600], step: 100, unit: N}
  W2: {range: [800, 1300], step: 100, unit: N}
  P1: {eq: slope*W1 + start, unit: N}
  P2: {eq: slope*W2 + start, unit: N}
  W3: {range: [1500, 2500], step: 250, unit: N}
steps:
  - say: The two tests
    passage: 'The law is $P = mW + C$, in newtons. So ${{ P1.value }} = {{ W1.value }}\,m + C$ and ${{ P2.value }} = {{ W2.value }}\,m + C$.'
    marks: 1
  - {say: Subtract the first from the second, eq: m = (P2 - P1)/(W2 - W1), marks: 1}
  - say: Put this in the first
    eq: C = P1 - m*W1
    unit: N
    so: The law of the machine is $P = {{ m }}\,W + {{ C.value }}$, in newtons.
    marks: 1
  - {say: Effort for the new load, eq: P3 = m*W3 + C, unit: N, marks: 1}
answers: [m, C, P3]
mistakes:
  - {name: took the effort to be proportional to the load, eq: P3 = P2*W3/W2}
examples:
  - given: {W1: 400, W2: 800, P1: 56, P2: 88, W3: 2000}
    expect: {m: 0.08, C: 24, P3: 184}
