id: turning-time
subject: costing
marks: 3
text: |
  A bar {{ D }} in diameter and {{ L }} long is turned at {{ S }} with a feed of {{ f }}. Find the speed, the time, and the cost at Rs. {{ R }} an hour.
given:
  D: {range: [30, 60], step: 5, unit: mm}
  L: {range: [150, 400], step: 50, unit: mm}
  S: {range: [20, 35], step: 5, unit: m/min}
  f: {range: [0.2, 0.5], step: 0.1, unit: mm/rev}
  R: {range: [200, 400], step: 50}
steps:
  - say: Spindle speed
    eq: N = 1000*S/(pi*D)
    unit: rpm
    marks: 1
  - say: Time
    eq: T = L/(f*N)
    unit: min
    marks: 1
  - say: Cost
    eq: C = R*T/60
    marks: 1
answers: [N, T, C]
examples:
  # Worked in plain Python: N=1000*S/pi/D; T=L/f/N; C=R*T/60
  - given: {D: 40, L: 200, S: 30, f: 0.4, R: 300}
    expect: {N: 238.732415, T: 2.0943951, C: 10.4719755}
