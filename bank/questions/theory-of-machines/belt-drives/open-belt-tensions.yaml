format: 1
id: open-belt-tensions
subject: Theory of Machines
topic: belt-drives
bloom: apply
marks: 6
family: belt-tensions
keep_apart: [belt-tension-ratio-derivation]
text: |
  An open flat belt transmits {{ P }} between pulleys of {{ d1 }} and {{ d2 }} diameter, whose centres are {{ x }}
  apart. The smaller pulley runs at {{ N2 }}, and the coefficient of friction is {{ mu }}. The belt is about to slip.
  Neglecting centrifugal tension, find the angle of lap on the smaller pulley, the tensions on the two sides and the
  initial tension.
given:
  P:  {range: [3, 9], step: 0.5, unit: kW}
  d1: {range: [600, 900], step: 50, unit: mm}
  d2: {range: [250, 400], step: 25, unit: mm}
  x:  {range: [1.8, 3], step: 0.2, unit: m}
  N2: {range: [360, 540], step: 30, unit: rpm}
  mu: {choices: [0.25, 0.28, 0.30, 0.35]}
steps:
  - say: Angle of lap on the smaller pulley
    passage: Each straight run makes the angle $\alpha$ with the line of centres.
    eq: [alpha = asin((d1 - d2)/(2*x)), theta = 180 deg - 2*alpha]
    unit: deg
    marks: 1.5
  - say: Belt speed
    eq: v = pi*d2*N2/60
    unit: m/s
    marks: 1
  - say: Tensions on the tight and slack sides
    eq:
      - T1/T2 = exp(mu*theta)
      - P = (T1 - T2)*v
    find: [T1, T2]
    unit: N
    marks: 2.5
  - say: Initial tension
    eq: T0 = (T1 + T2)/2
    unit: N
    marks: 1
answers:
  theta: {accept: 0.5 deg}
  T1:
  T2:
  T0:
mistakes:
  - {name: used the lap on the larger pulley, eq: theta = 360 deg - theta}
  - {name: took the speed for that of the larger pulley, eq: v = pi*d1*N2/60}
examples:
  - given: {P: 6, d1: 750, d2: 300, x: 2.4, N2: 480, mu: 0.3}
    expect: {theta: 169.2, T1: 1354, T2: 558.1, T0: 956}
