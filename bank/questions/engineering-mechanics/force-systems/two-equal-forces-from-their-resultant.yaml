format: 1
id: two-equal-forces-from-their-resultant
subject: Engineering Mechanics
topic: force-systems
bloom: apply
marks: 2
family: parallelogram-law
text: |
  Two tugs pull a barge with equal forces, and the angle between their ropes is {{ alpha }}. The resultant pull is
  {{ R }}. Find the pull of each tug.
system: kN-m
given:
  alpha: {choices: [30, 40, 50, 70, 80], unit: deg}
  R: {range: [20, 90], step: 5, unit: kN}
steps:
  - {say: 'The resultant bisects the angle, so resolve along it', eq: R = 2*P*cos(alpha/2), find: P, unit: kN, marks: 2}
mistakes:
  - {name: took the whole angle, eq: P = R/(2*cos(alpha))}
examples:
  - given: {alpha: 40, R: 20}
    expect: {P: 10.642}
