format: 1
id: journal-bearing-petroff
subject: Machine Design
topic: journal-bearings
bloom: apply
marks: 6
family: journal-bearing-friction
text: |
  A lightly loaded journal of {{ d }} diameter runs at {{ N }} in a full bearing {{ l }} long, with a diametral
  clearance of {{ c }}. It carries {{ W }}, and the viscosity of the oil is {{ Z }}. Find the Sommerfeld number
  (with the speed in revolutions per second), the coefficient of friction by Petroff's equation, and the power lost
  in friction.
given:
  d:     {range: [50, 100], step: 10, unit: mm}
  shape: {choices: [1, 1.2, 1.5], hidden: true}
  l:     {eq: shape*d, round_up: 5, unit: mm}
  fit:   {choices: [0.001, 0.0012, 0.0015], hidden: true}
  c:     {eq: fit*d, round: 0.01, unit: mm}
  duty:  {range: [0.4, 0.8], step: 0.1, unit: MPa, hidden: true}
  W:     {eq: duty*l*d, round: 100, unit: N}
  N:     {range: [900, 1800], step: 150, unit: rpm}
  Z:     {choices: [0.015, 0.018, 0.020, 0.025], unit: Pa*s}
steps:
  - say: Bearing pressure
    eq: p = W/(l*d)
    unit: Pa
    marks: 1
  - say: Sommerfeld number
    eq: S = Z*N/(60*p)*(d/c)^2
    marks: 1.5
  - say: Coefficient of friction
    passage: Petroff's equation takes the journal to run at the centre of the bearing.
    eq: mu = 2*pi^2*(Z*N/(60*p))*(d/c)
    marks: 1.5
  - say: Rubbing speed
    eq: v = pi*d*N/60
    unit: m/s
    marks: 1
  - say: Power lost
    eq: P_f = mu*W*v
    unit: W
    marks: 1
answers: [S, mu, P_f]
# Below 0.25 the journal runs too far off centre for Petroff's equation.
require: [0.25 <= S <= 1.2]
mistakes:
  - {name: took the clearance to be radial, eq: c = 2*c}
  - {name: left the speed in rpm in Petroff's equation, eq: mu = 60*mu}
examples:
  - given: {d: 60, l: 90, c: 0.06, W: 3200, N: 1500, Z: 0.02}
    expect: {S: 0.8437, mu: 0.01665, P_f: 251.2}
