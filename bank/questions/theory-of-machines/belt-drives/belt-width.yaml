format: 1
id: belt-width
subject: Theory of Machines
topic: belt-drives
bloom: apply
marks: 6
family: belt-width
text: |
  A leather belt, {{ t }} thick, is to take {{ P }} from a pulley of {{ d }} diameter running at {{ N }}.
  The angle of lap is {{ theta }} and the coefficient of friction is {{ mu }}. The leather has a density of
  {{ rho }} and a safe stress of {{ sigma }}. Find the width of the belt, allowing for centrifugal tension.
  Neglect the effect of its thickness on its speed.
given:
  P:     {range: [6, 15], step: 0.5, unit: kW}
  d:     {range: [0.8, 1.4], step: 0.1, unit: m}
  N:     {range: [200, 320], step: 10, unit: rpm}
  theta: {range: [150, 175], step: 5, unit: deg}
  mu:    {choices: [0.25, 0.30, 0.35]}
  sigma: {choices: [1.75, 2, 2.25, 2.5], unit: MPa}
  rho:   {choices: [980, 1000, 1050], unit: kg/m^3}
  t:     {choices: [8, 9, 10], unit: mm}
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
  - say: Width of the belt
    passage: |
      One metre of belt has the mass $\rho\,b\,t$, so the centrifugal tension is $\rho\,b\,t\,v^2$.
      The section must carry this as well as $T_1$.
    eq: sigma*b*t = T1 + rho*b*t*v^2
    find: b
    unit: mm
    marks: 2
answers: [b]
require: [v <= 22 m/s, 35 mm <= b <= 200 mm]
mistakes:
  - {name: left out the centrifugal tension, eq: b = T1/(sigma*t)}
  - {name: took the diameter for the radius, eq: v = 2*v}
examples:
  - given: {P: 7.5, d: 1.2, N: 250, theta: 165, mu: 0.35, sigma: 2, rho: 1050, t: 10}
    expect: {b: 43.19}
