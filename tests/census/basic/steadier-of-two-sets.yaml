marks: 4
text: >
  The runs of batter A have a mean of {{ m1 }} and a standard deviation of {{ s1 }}. For batter B these are {{ m2 }}
  and {{ s2 }}. Who is the more consistent?
given:
  m1: {range: [40, 60]}
  s1: {range: [4, 9], step: 0.5}
  m2: {range: [40, 60]}
  s2: {range: [4, 9], step: 0.5}
require: [abs(V1 - V2) > 0.05%]
steps:
  - {say: Coefficient of variation of A, eq: V1 = s1/m1, unit: "%", marks: 1.5}
  - {say: Coefficient of variation of B, eq: V2 = s2/m2, unit: "%", marks: 1.5}
  - {say: The smaller coefficient is the steadier, check: V1 < V2, verdicts: [A, B], verdict: steadier, marks: 1}
answers: [V1, V2, steadier]
examples:
  - {given: {m1: 44, s1: 5.1, m2: 54, s2: 6.31}, expect: {V1: 11.59, V2: 11.685, steadier: A}}
