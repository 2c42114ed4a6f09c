format: 1
id: belt-tensions-from-power
subject: Theory of Machines
topic: belt-drives
bloom: understand
marks: 4
family: belt-tensions
keep_apart: [belt-tension-ratio-derivation]
text: |
  A flat belt takes {{ P }} from a pulley of {{ d }} diameter running at {{ N }}. The angle of lap is {{ theta }} and
  the coefficient of friction is {{ mu }}. Neglecting centrifugal tension, find the tensions on the tight and slack
  sides when the belt is about to slip.
given:
  P:     {range: [3, 10], step: 0.5, unit: kW}
  d:     {range: [300, 600], step: 50, unit: mm}
  N:     {range: [200, 400], step: 20, unit: rpm}
  theta: {range: [150, 175], step: 5, unit: deg}
  mu:    {choices: [0.25, 0.28, 0.30, 0.35]}
steps:
  - say: Belt speed
    eq: v = pi*d*N/60
    unit: m/s
    marks: 1
  - say: Tensions on the tight and slack sides
    eq:
      - T1/T2 = exp(mu*theta)
      - P = (T1 - T2)*v
    find: [T1, T2]
    unit: N
    marks: 3
    note: 1 mark for each equation, and 1 mark for solving them.
answers: [T1, T2]
require: [v <= 10 m/s, T1 <= 3000 N]
mistakes:
  - {name: took the diameter for the radius, eq: v = 2*v}
examples:
  - given: {P: 5, d: 450, N: 300, theta: 165, mu: 0.3}
    expect: {T1: 1223, T2: 515.4}
