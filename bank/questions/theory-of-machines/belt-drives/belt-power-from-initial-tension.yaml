format: 1
id: belt-power-from-initial-tension
subject: Theory of Machines
topic: belt-drives
bloom: understand
marks: 4
family: belt-tensions
keep_apart: [belt-tension-ratio-derivation]
text: |
  A flat belt is fitted with an initial tension of {{ T0 }}. It laps {{ theta }} of a pulley of {{ d }} diameter running
  at {{ N }}, and the coefficient of friction is {{ mu }}. Neglecting centrifugal tension, find the greatest power that
  it can transmit.
given:
  T0:    {range: [800, 2000], step: 100, unit: N}
  theta: {range: [150, 175], step: 5, unit: deg}
  d:     {range: [300, 500], step: 50, unit: mm}
  N:     {range: [200, 380], step: 20, unit: rpm}
  mu:    {choices: [0.25, 0.28, 0.30, 0.35]}
steps:
  - say: Tensions on the tight and slack sides
    passage: The length of the belt does not change, so the mean of the two tensions stays at $T_0$.
    eq:
      - T1/T2 = exp(mu*theta)
      - T1 + T2 = 2*T0
    find: [T1, T2]
    unit: N
    marks: 2.5
  - say: Belt speed
    eq: v = pi*d*N/60
    unit: m/s
    marks: 0.5
  - say: Power transmitted
    eq: P = (T1 - T2)*v
    unit: kW
    marks: 1
answers: [P]
mistakes:
  - {name: took the diameter for the radius, eq: v = 2*v}
  - {name: added the two tensions, eq: P = (T1 + T2)*v}
examples:
  - given: {T0: 1200, theta: 165, d: 400, N: 300, mu: 0.3}
    expect: {P: 6.137}
