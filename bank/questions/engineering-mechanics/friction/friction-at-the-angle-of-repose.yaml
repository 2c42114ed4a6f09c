format: 1
id: friction-at-the-angle-of-repose
subject: Engineering Mechanics
topic: friction
bloom: remember
marks: 2
family: angle-of-friction
text: |
  A brick weighing {{ W }} lies on a plank. One end of the plank is raised slowly, and the brick is about to slide
  when the slope is {{ alpha }}. Find the coefficient of friction, and the force of friction at that instant.
given:
  W: {range: [24, 40], step: 2, unit: N}
  alpha: {range: [18, 34], unit: deg}
steps:
  - {say: The slope is the angle of repose, eq: mu = tan(alpha), marks: 1}
  - {say: Force of friction, eq: F = W*sin(alpha), unit: N, so: It acts up the plank., marks: 1}
answers: [mu, F]
examples:
  - given: {W: 36, alpha: 25}
    expect: {mu: 0.46631, F: 15.214}
