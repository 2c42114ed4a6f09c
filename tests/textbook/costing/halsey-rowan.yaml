id: halsey-rowan
subject: costing
marks: 2
text: |
  A job allowed {{ S }} is done in {{ T }}. The rate is Rs. {{ R }} an hour. Find the earnings under the Halsey and Rowan plans.
given:
  S: {range: [40, 60], step: 2, unit: h}
  T: {range: [28, 38], step: 1, unit: h}
  R: {range: [45.50, 90.50], step: 2.50}
steps:
  - say: Halsey plan
    eq: E_H = T*R + 50/100*(S - T)*R
    marks: 1
  - say: Rowan plan
    eq: E_R = T*R + (S - T)/S*T*R
    marks: 1
answers: [E_H, E_R]
examples:
  # Worked in plain Python: E_H=T*R+.5*(S-T)*R; E_R=T*R+(S-T)/S*T*R
  - given: {S: 48, T: 35, R: 65.5}
    expect: {E_H: 2718.25, E_R: 2913.38542}
