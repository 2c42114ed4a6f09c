format: 1
id: normal-counts-in-two-tails
subject: Applied Mathematics
topic: probability-distributions
bloom: apply
marks: 6
family: normal-count
text: |
  The lives of {{ N }} drill bits are normally distributed, with mean {{ mu }} minutes and standard deviation {{ sigma }}
  minutes. How many would you expect to last

  1. less than {{ x1 }} minutes
  2. more than {{ x2 }} minutes?

  The area under the standard normal curve from $z = 0$ to $z = {{ u1 }}$ is {{ A1 }}, and from $z = 0$ to
  $z = {{ u2 }}$ it is {{ A2 }}.
given:
  N: {choices: [600, 1000, 1500, 2000]}
  mu: {range: [200, 400], step: 20}
  sigma: {choices: [20, 40]}
  u1: {range: [0.75, 2.25], step: 0.25}
  u2: {range: [0.75, 2.25], step: 0.25}
  x1: {eq: mu - u1*sigma, decimals: 0}
  x2: {eq: mu + u2*sigma, decimals: 0}
  A1: {eq: erf(u1/sqrt(2))/2, round: 0.0001}
  A2: {eq: erf(u2/sqrt(2))/2, round: 0.0001}
require: [u1 != u2]
given_data: false
steps:
  - part: Less than {{ x1 }} minutes
    steps:
      - {eq: z1 = (x1 - mu)/sigma, marks: 1}
      - passage: By symmetry the area from {{ z1 }} to 0 is $A_1 = {{ A1 }}$. The tail is the rest of that half of the curve.
        eq: P1 = 0.5 - A1
        symbol: P(Z < z1)
        marks: 1
      - {eq: n1 = N*P1, exact: true, round: whole, marks: 1}
  - part: More than {{ x2 }} minutes
    steps:
      - {eq: z2 = (x2 - mu)/sigma, marks: 1}
      - passage: The area from 0 to {{ z2 }} is $A_2 = {{ A2 }}$. The tail is the rest of that half of the curve.
        eq: P2 = 0.5 - A2
        symbol: P(Z > z2)
        figure:
          draw: plot
          with: {x: [-3.5, 3.5], curves: exp(-x^2/2), shade: [{to: z1}, {from: z2}], ticks: x, x_title: '*z*', y_title: ''}
        marks: 1
      - {eq: n2 = N*P2, exact: true, round: whole, marks: 1}
answers: {n1: {accept: 1}, n2: {accept: 1}}
examples:
  - given: {N: 1000, mu: 300, sigma: 20, u1: 1.25, u2: 2}
    expect: {n1: 106, n2: 23}
