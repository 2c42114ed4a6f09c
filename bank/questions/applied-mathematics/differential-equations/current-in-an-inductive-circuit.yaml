format: 1
id: current-in-an-inductive-circuit
subject: Applied Mathematics
topic: differential-equations
bloom: apply
marks: 6
family: linear-with-constants
exact: true
logarithm: log
symbols: [t, i]
text: >
  The current $i$ amperes in a coil, $t$ seconds after it is switched on, satisfies $L\dfrac{di}{dt} + Ri = V$, where
  $L = {{ L }}$ H, $R = {{ R }}$ Ω and $V = {{ V }}$ V. If $i = 0$ when $t = 0$, find $i$ in terms of $t$, and the value that
  it approaches after a long time.
given:
  L: {range: [2, 5]}
  rate: {range: [2, 8], hidden: true}
  steady: {range: [2, 6], hidden: true}
  R: {eq: L*rate}
  V: {eq: R*steady}
require: [rate != steady]
given_data: false
steps:
  - eq: 'S = dsolve(L*di/dt + R*i = V, i, t, ics={i(0): 0})'
    by: linear
    split: [1, 1, 1, 2]
  - passage: As $t$ grows, the exponential term tends to zero. What is left is the steady current, in amperes.
    eq: i_s = V/R
    marks: 1
answers: [S, i_s]
examples:
  - given: {L: 2, rate: 5, steady: 3}
    expect:
      S: 3 - 3*exp(-5*t)
      i_s: 3
