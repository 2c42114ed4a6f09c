id: concave-lens
subject: physics
marks: 3
text: |
  An object is at u = {{ u }} from a concave lens of f = {{ f }}. Find the image distance, the magnification and the power.
given:
  u: {range: [-60, -10], step: 5, unit: cm}
  f: {range: [-30, -10], step: 5, unit: cm}
steps:
  - say: Lens formula
    eq: 1/v - 1/u = 1/f
    unit: cm
    find: v
    marks: 1
  - say: Magnification
    eq: m = v/u
    marks: 1
  - say: Power
    eq: P = 100/f
    unit: 1/m
    marks: 1
answers: [v, m, P]
examples:
  # Worked in plain Python: v=1/(1/f+1/u); m=v/u; P=100/f
  - given: {u: -30, f: -15}
    expect: {v: -10.0, m: 0.333333333, P: -6.66666667}
