format: 1
id: vehicle-gyroscopic
subject: Theory of Machines
topic: gyroscopes
bloom: apply
marks: 8
also_for: [6]
family: vehicle-gyroscopic
text: |
  A car of mass {{ M }} takes a level {{ turn }}-hand bend of {{ R }} radius at a steady {{ v }}. Its wheelbase is
  {{ L }} and its track {{ x }}. Its centre of gravity lies on the centre line, {{ a }} behind the front axle and
  {{ h }} above the road. Each of the four wheels has a radius of {{ r }} and a moment of inertia of {{ I_W }}.
  The engine's rotating parts, of moment of inertia {{ I_E }}, turn {{ G }} times as fast as the wheels, about an
  axis along the car, {{ spin }} as seen from the rear.

  Find the gyroscopic couples of the wheels and of the engine, and the vertical reaction at each wheel.
  The two axles share any overturning couple equally. Neglect air and rolling resistance, and take $g = {{ g }}$.
given:
  turn: {choices: [left, right]}
  spin: {choices: [clockwise, anticlockwise]}
  M:    {range: [1400, 2200], step: 100, unit: kg}
  R:    {range: [50, 100], step: 10, unit: m}
  v:    {choices: [45, 54, 63, 72], unit: km/h}
  L:    {range: [2.5, 2.9], step: 0.1, unit: m}
  x:    {choices: [1.4, 1.5, 1.6], unit: m}
  a:    {range: [1.0, 1.3], step: 0.1, unit: m}
  h:    {range: [0.5, 0.65], step: 0.05, unit: m}
  r:    {choices: [0.3, 0.32, 0.35], unit: m}
  I_W:  {range: [1.2, 2.4], step: 0.2, unit: kg*m^2}
  I_E:  {range: [0.3, 0.6], step: 0.1, unit: kg*m^2}
  G:    {choices: [4, 4.5, 5, 6]}
  g:    {value: 9.81, unit: m/s^2}
steps:
  - say: Speeds of spin of the wheels and of precession
    eq: [omega_W = v/r, omega_P = v/R]
    unit: rad/s
    marks: 1
  - say: Gyroscopic couples of the wheels and of the engine
    eq: [C_W = 4*I_W*omega_W*omega_P, C_E = I_E*G*omega_W*omega_P]
    unit: N*m
    marks: 2
  - say: Weight on each front wheel and on each rear wheel
    passage: Take moments about each axle in turn.
    eq: [W_f = M*g*(L - a)/(2*L), W_r = M*g*a/(2*L)]
    unit: N
    figures: 5
    marks: 1
  - say: Couple of the centrifugal force
    eq: C_C = M*v^2*h/R
    unit: N*m
    marks: 1
  - say: Load moved from each inner wheel to each outer wheel
    passage: |
      Both $C_C$ and $C_W$ tend to overturn the car outwards. The inner wheels are those on the {{ turn }}.
    eq: P = (C_C + C_W)/(2*x)
    unit: N
    figures: 5
    marks: 1
  - say: Load moved along the car by the engine's couple
    eq: Q = C_E/(2*L)
    unit: N
    marks: 0.5
  - say: Reactions at the front outer, front inner, rear outer and rear inner wheels
    unit: N
    figures: 5
    marks: 1.5
    note: Give ½ mark of these for the sense of the engine's couple.
    cases:
      - when: (turn == left and spin == clockwise) or (turn == right and spin == anticlockwise)
        passage: |
          The engine's spin vector points {% if spin == "clockwise" %}forwards{% else %}backwards{% endif %},
          and the bend swings its tip to the car's left. The reactive couple therefore raises the nose: each rear
          wheel gains $Q$ and each front wheel loses it.
        eq: [R_fo = W_f + P - Q, R_fi = W_f - P - Q, R_ro = W_r + P + Q, R_ri = W_r - P + Q]
      - passage: |
          The engine's spin vector points {% if spin == "clockwise" %}forwards{% else %}backwards{% endif %},
          and the bend swings its tip to the car's right. The reactive couple therefore dips the nose: each front
          wheel gains $Q$ and each rear wheel loses it.
        eq: [R_fo = W_f + P + Q, R_fi = W_f - P + Q, R_ro = W_r + P - Q, R_ri = W_r - P - Q]
answers:
  C_W: {accept: 1%}
  C_E: {accept: 1%}
  R_fo:
  R_fi:
  R_ro:
  R_ri:
# A brisk bend that the tyres can hold, with every wheel well on the road.
require: [0.2*g <= v^2/R <= 0.55*g, R_ri >= 1000 N]
mistakes:
  - {name: counted the couple of one wheel only, eq: C_W = C_W/4}
  - {name: left out the centrifugal force, eq: C_C = 0}
  - {name: put the whole overturning couple on one axle, eq: P = 2*P}
  - {name: left the wheels' couple out of the reactions, eq: P = C_C/(2*x)}
  - {name: left the engine's couple out of the reactions, eq: Q = 0*Q}
  - {name: reversed the engine's couple, eq: Q = -Q}
examples:
  - given: {turn: left, spin: clockwise, M: 1800, R: 60, v: 54, L: 2.5, x: 1.5, a: 1.1, h: 0.55, r: 0.3, I_W: 1.6, I_E: 0.5, G: 5}
    expect: {C_W: 80, C_E: 31.25, R_fo: 6202, R_fi: 3674, R_ro: 5155, R_ri: 2627}
  - given: {turn: right, spin: clockwise, M: 2000, R: 80, v: 72, L: 2.8, x: 1.6, a: 1.2, h: 0.6, r: 0.35, I_W: 2, I_E: 0.6, G: 4}
    expect: {C_W: 114.3, C_E: 34.29, R_fo: 7523, R_fi: 3701, R_ro: 6109, R_ri: 2287}
