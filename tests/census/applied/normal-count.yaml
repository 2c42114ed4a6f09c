marks: 6
text: >
  The lives of {{ N }} lamps are normal, with a mean of {{ mu }} hours and a standard deviation of {{ sigma }} hours.
  How many are likely to last less than {{ x }} hours? The area from 0 to {{ z0 }} is {{ A }}.
given:
  N: {choices: [1000, 2000, 5000]}
  mu: {range: [1800, 2200], step: 20}
  sigma: {choices: [50, 60, 80]}
  x: {range: [1700, 2150], step: 20}
  z0: {eq: abs(mu - x)/sigma, round: 0.01}
  A: {eq: erf(z0/sqrt(2))/2, round: 0.0001}
require: [0.5 < (mu - x)/sigma < 2.5]
steps:
  - {say: The standard normal variate, eq: z = (x - mu)/sigma, round: 0.01, marks: 2}
  - {say: The area to the left of it, eq: P = 0.5 - A, marks: 2}
  - {say: The number of lamps, eq: n = N*P, round: whole, marks: 2}
examples:
  - {given: {N: 2000, mu: 2040, sigma: 60, x: 1960}, expect: {A: 0.4082, n: 184}}
