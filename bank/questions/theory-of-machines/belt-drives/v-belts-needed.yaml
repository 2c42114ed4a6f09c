format: 1
id: v-belts-needed
subject: Theory of Machines
topic: belt-drives
bloom: apply
marks: 6
family: v-belt
text: |
  A V-belt drive is to transmit {{ P }}. The smaller pulley has a pitch diameter of {{ d }} and runs at {{ N }}. Its
  groove angle is {{ groove }}, the angle of lap is {{ theta }} and the coefficient of friction is {{ mu }}. Each belt
  has a mass of {{ m }}, and may carry a total tension of {{ T }}. Allowing for centrifugal tension, find the power
  of one belt and the number of belts needed.
given:
  P:      {range: [20, 45], step: 2.5, unit: kW}
  d:      {choices: [200, 224, 250, 280], unit: mm}
  N:      {choices: [960, 1200, 1440], unit: rpm}
  groove: {choices: [36, 38, 40], unit: deg, symbol: 2*beta}
  theta:  {range: [150, 170], step: 5, unit: deg}
  mu:     {choices: [0.18, 0.20, 0.25]}
  m:      {choices: [0.25, 0.30, 0.35], unit: kg/m}
  T:      {range: [500, 800], step: 50, unit: N}
steps:
  - say: Belt speed and centrifugal tension
    eq: [v = pi*d*N/60, T_c = m*v^2]
    unit: {v: m/s, T_c: N}
    marks: 1.5
  - say: Driving tension on the tight side
    eq: T1 = T - T_c
    unit: N
    marks: 0.5
  - say: Driving tension on the slack side
    passage: The belt wedges in its groove, so $k = T_1/T_2$ depends on half the groove angle, $\beta$.
    eq: [beta = groove/2, k = exp(mu*theta/sin(beta)), T2 = T1/k]
    unit: {beta: deg, T2: N}
    marks: 2
  - say: Power of one belt
    eq: P_b = (T1 - T2)*v
    unit: kW
    marks: 1
  - say: Number of belts
    eq: n = P/P_b
    round_up: whole
    marks: 1
answers: [P_b, n]
# The count is far enough from a whole number that rounding cannot change it.
require: [3 <= n <= 8, 0.15 <= n - P/P_b <= 0.85]
mistakes:
  - {name: did not take away the centrifugal tension, eq: T1 = T}
  - {name: used the formula for a flat belt, eq: k = exp(mu*theta)}
examples:
  - given: {P: 32.5, d: 250, N: 1200, groove: 38, theta: 160, mu: 0.2, m: 0.3, T: 650}
    expect: {P_b: 7.42, n: 5}
