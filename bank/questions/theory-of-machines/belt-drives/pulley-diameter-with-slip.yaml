format: 1
id: pulley-diameter-with-slip
subject: Theory of Machines
topic: belt-drives
bloom: understand
marks: 4
family: belt-slip
text: |
  A motor pulley of {{ d1 }} diameter runs at {{ N1 }}, and is to drive a machine at {{ N2 }} through a flat belt.
  The belt slips by {{ s1 }} on the motor pulley and by {{ s2 }} on the machine pulley. Neglecting its thickness, find
  the speed of the belt and the diameter of the machine pulley.
given:
  d1: {range: [120, 240], step: 20, unit: mm}
  N1: {choices: [720, 960, 1440], unit: rpm}
  N2: {range: [240, 480], step: 20, unit: rpm}
  s1: {choices: [2, 2.5, 3], unit: '%'}
  s2: {choices: [2, 2.5, 3], unit: '%'}
steps:
  - say: Rim speed of the motor pulley
    eq: v1 = pi*d1*N1/60
    unit: m/s
    marks: 1
  - say: Speed of the belt, which lags behind the motor pulley
    eq: v = v1*(1 - s1)
    unit: m/s
    marks: 1
  - say: Rim speed of the machine pulley, which lags behind the belt
    eq: v2 = v*(1 - s2)
    unit: m/s
    marks: 1
  - say: Diameter of the machine pulley
    eq: v2 = pi*d2*N2/60
    find: d2
    unit: mm
    marks: 1
    note: Accept $N_2/N_1 = (d_1/d_2)(1 - s)$ with the total slip $s = s_1 + s_2$, for the marks of the last two steps.
answers: [v, d2]
require: [N1 <= 4*N2]
mistakes:
  - {name: left out the slip on the motor pulley, eq: v = v1}
  - {name: left out the slip on the machine pulley, eq: v2 = v}
examples:
  - given: {d1: 160, N1: 960, N2: 300, s1: 2, s2: 3}
    expect: {v: 7.882, d2: 486.4}
