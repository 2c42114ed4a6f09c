id: tacheometer-constants
subject: surveying
marks: 2
text: |
  Staff intercepts of {{ s1 }} and {{ s2 }} are read at {{ D1 }} and {{ D2 }}. Find the constants. Then find the horizontal distance for an intercept of {{ s }} at {{ theta }}.
given:
  s1: {range: [0.495, 0.499], step: 0.001, unit: m}
  s2: {range: [1.995, 1.999], step: 0.001, unit: m}
  D1: 50 m
  D2: 200 m
  s: {range: [1.000, 2.000], step: 0.005, unit: m}
  theta: {range: [3, 12], step: 0.5, unit: deg}
steps:
  - say: Constants
    eq:
      - D1 = K*s1 + C
      - D2 = K*s2 + C
    unit: {C: m}
    find: [K, C]
    marks: 1
  - say: Distance
    eq: D = K*s*cos(theta)^2 + C*cos(theta)
    unit: m
    marks: 1
answers: [K, C, D]
examples:
  # Worked in plain Python: K=150/(s2-s1); C=50-K*s1; D=K*s*cos(radians(theta))**2+C*cos(radians(theta))
  - given: {s1: 0.496, s2: 1.998, s: 1.5, theta: 6.5}
    expect: {K: 99.8668442, C: 0.466045273, D: 148.34363}
