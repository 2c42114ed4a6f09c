marks: 2
text: A load of {{ W }} slides with a friction coefficient of {{ mu }}. Find the force.
given:
  W: {range: [110, 990], step: 20, unit: N}
  mu: {range: [0.10, 0.50], step: 0.10}
steps:
  - {say: Friction, eq: F = mu*W, unit: N, marks: 1}
  - {say: Resultant, eq: R = sqrt(F^2 + W^2), unit: N, marks: 1}
