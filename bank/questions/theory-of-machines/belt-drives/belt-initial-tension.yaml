format: 1
id: belt-initial-tension
subject: Theory of Machines
topic: belt-drives
bloom: apply
marks: 6
also_for: [8]
family: belt-tensions
text: |
  {{ figure }} shows {% if belt == "open" %}an open{% else %}a crossed{% endif %} belt drive. The pulleys have
  diameters of {{ d1 }} and {{ d2 }}, and their centres are {{ x }} apart. The belt has a mass of {{ m }}, and
  its initial tension, when at rest, is {{ T0 }}. The coefficient of friction is {{ mu }}. Allowing for centrifugal
  tension, find the greatest power that the belt can transmit when the smaller pulley runs at {{ N2 }}.
figure:
  draw: belt-drive
  with: {belt: belt, driver: d1, driven: d2, centres: x}
given:
  belt: {choices: [open, crossed], same_for_all: true}
  d1:   {range: [1.1, 1.6], step: 0.1, unit: m}
  d2:   {range: [0.6, 1.0], step: 0.1, unit: m}
  x:    {range: [4, 6], step: 0.2, unit: m}
  T0:   {range: [1.8, 3], step: 0.1, unit: kN}
  m:    {range: [1.2, 1.8], step: 0.1, unit: kg/m}
  mu:   {choices: [0.25, 0.28, 0.30, 0.35]}
  N2:   {range: [250, 450], step: 10, unit: rpm}
steps:
  - say: Belt speed and centrifugal tension
    eq: [v = pi*d2*N2/60, Tc = m*v^2]
    unit: {v: m/s, Tc: N}
    symbol: {Tc: T_c}
    marks: 1.5
  - say: Angle of lap
    unit: deg
    marks: 1.5
    cases:
      - when: belt == open
        passage: |
          Each straight run makes the angle $\alpha$ with the line of centres. The belt would slip first on the
          smaller pulley, which has the smaller lap.
        eq: [alpha = asin((d1 - d2)/(2*x)), theta = 180 deg - 2*alpha]
      - passage: |
          Each straight run makes the angle $\alpha$ with the line of centres. A crossed belt has the same lap
          on both pulleys.
        eq: [alpha = asin((d1 + d2)/(2*x)), theta = 180 deg + 2*alpha]
  - say: Sum of the driving tensions
    passage: |
      The belt's length does not change, so the mean of the total tensions stays at $T_0$:
      $T_1 + T_2 + 2\,T_c = 2\,T_0$. Let $S = T_1 + T_2$.
    eq: S = 2*T0 - 2*Tc
    unit: N
    marks: 1
  - say: Tensions on the tight and slack sides
    eq:
      - T1/T2 = exp(mu*theta)
      - T1 + T2 = S
    find: [T1, T2]
    unit: N
    marks: 1
  - say: Power transmitted
    eq: P = (T1 - T2)*v
    unit: kW
    marks: 1
answers: [P]
require:
  - 10 m/s <= v <= 22 m/s
  # A crossed belt rubs on itself, so it is kept slow.
  - belt == open or v <= 15 m/s
mistakes:
  - {name: left out the centrifugal tension, eq: Tc = 0}
  - {name: took the lap on the wrong side of 180°, eq: theta = 360 deg - theta}
examples:
  - given: {belt: open, d1: 1.5, d2: 1, x: 4.8, T0: 3, m: 1.5, mu: 0.3, N2: 400}
    expect: {P: 41.84}
  - given: {belt: crossed, d1: 1.2, d2: 0.8, x: 5, T0: 2.4, m: 1.4, mu: 0.25, N2: 300}
    expect: {P: 22.79}
