id: stone-in-well
subject: physics
marks: 1
text: |
  A stone is dropped into a well and the splash is heard after {{ T }}. Sound travels at {{ v }}. Find the depth. Take g = {{ g }}.
given:
  T: {range: [2.5, 5.0], step: 0.1, unit: s}
  v: {range: [330, 340], step: 5, unit: m/s}
  g: 9.8 m/s^2
steps:
  - say: Depth
    eq: T = sqrt(2*h/g) + h/v
    unit: m
    find: h
    marks: 1
answers: [h]
examples:
  # Worked in plain Python: _t=(-v+sqrt(v*v+2*9.8*v*T))/9.8; h=4.9*_t**2
  - given: {T: 4.2, v: 340}
    expect: {h: 77.3282016}
