id: prism
subject: physics
marks: 2
text: |
  A prism of angle {{ A }} has refractive index {{ mu }}. Find the minimum deviation and the critical angle.
given:
  A: {choices: [45, 50, 60], unit: deg}
  mu: {range: [1.45, 1.65], step: 0.01}
steps:
  - say: Minimum deviation
    eq: mu = sin((A + D)/2)/sin(A/2)
    unit: deg
    find: D
    marks: 1
  - say: Critical angle
    eq: sin(C) = 1/mu
    unit: deg
    find: C
    marks: 1
answers: [D, C]
examples:
  # Worked in plain Python: D=2*degrees(asin(mu*.5))-A; C=degrees(asin(1/mu))
  - given: {A: 60, mu: 1.5}
    expect: {D: 37.1807558, C: 41.8103149}
