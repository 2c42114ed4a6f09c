id: curvature-refraction
subject: surveying
marks: 3
text: |
  A staff {{ D }} away reads {{ r }}. Correct it for curvature and refraction. How far is the horizon from a light {{ h }} high?
given:
  D: {range: [0.5, 2.0], step: 0.1, unit: km}
  r: {range: [2.000, 3.500], step: 0.005, unit: m}
  h: {range: [30, 80], step: 5, unit: m}
steps:
  - say: Combined correction
    eq: C = 0.0673*D^2
    unit: m
    empirical: true
    marks: 1
  - say: True reading
    eq: r_t = r - C
    unit: m
    marks: 1
  - say: Horizon
    eq: h = 0.0673*d^2
    unit: km
    find: d
    empirical: true
    marks: 1
answers: [r_t, d]
examples:
  # Worked in plain Python: r_t=r-.0673*D*D; d=sqrt(h/.0673)
  - given: {D: 1.2, r: 2.875, h: 50}
    expect: {r_t: 2.778088, d: 27.2569633}
