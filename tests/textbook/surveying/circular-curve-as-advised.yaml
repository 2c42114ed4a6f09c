id: circular-curve-as-advised
subject: surveying
marks: 4
text: |
  Two straights meet at chainage {{ Ch }} with a deflection of {{ Delta }}. For a radius of {{ R }}, find the chainages of the tangent points, and the deflection angle for a chord of {{ c }}.
given:
  Ch: {range: [1000.00, 3000.00], step: 0.25, unit: m}
  Delta: {range: [30, 60], step: 2, unit: deg}
  R: {range: [200, 400], step: 50, unit: m}
  c: 20 m
steps:
  - say: Tangent length
    eq: T = R*tan(Delta/2)
    unit: m
    marks: 1
  - say: Length of curve
    eq: l = pi*R*Delta/(180 deg)
    unit: m
    marks: 1
  - say: Chainages
    eq:
      - Ch1 = Ch - T
      - Ch2 = Ch1 + l
    unit: m
    marks: 1
  - say: Deflection angle
    eq: delta = 1718.9*c/R
    unit: min
    empirical: true
    marks: 1
answers: [Ch1, Ch2, delta]
examples:
  # Worked in plain Python: Ch1=Ch-R*tan(radians(18)); Ch2=Ch1+pi*R*Delta/180; delta=1718.9*20/R
  - given: {Ch: 2190.25, Delta: 36, R: 300}
    expect: {Ch1: 2092.77409, Ch2: 2281.26965, delta: 114.593333}
