format: 1
id: normal-count-on-one-side
subject: Applied Mathematics
topic: probability-distributions
bloom: apply
marks: 6
family: normal-count
text: |
  The daily wages of {{ N }} workers are normally distributed, with mean ₹{{ mu }} and standard deviation ₹{{ sigma }}. How
  many workers would you expect to earn

  1. between ₹{{ x1 }} and ₹{{ x2 }}
  2. less than ₹{{ x1 }}?

  The area under the standard normal curve from $z = 0$ to $z = {{ u1 }}$ is {{ A1 }}, and from $z = 0$ to
  $z = {{ u2 }}$ it is {{ A2 }}.
given:
  N: {choices: [400, 500, 1000, 1200]}
  mu: {range: [500, 800], step: 50}
  sigma: {choices: [40, 50, 60, 80]}
  u1: {range: [0.4, 1.2], step: 0.1}
  u2: {range: [1.5, 2.4], step: 0.1}
  x1: {eq: mu + u1*sigma, decimals: 0}
  x2: {eq: mu + u2*sigma, decimals: 0}
  A1: {eq: erf(u1/sqrt(2))/2, round: 0.0001}
  A2: {eq: erf(u2/sqrt(2))/2, round: 0.0001}
given_data: false
steps:
  - {say: Standard normal variates, eq: [z1 = (x1 - mu)/sigma, z2 = (x2 - mu)/sigma], marks: 2}
  - part: Between the two wages
    steps:
      - passage: >
          Both lie above the mean, so the shaded area is the difference of $A_2 = {{ A2 }}$ and $A_1 = {{ A1 }}$.
        eq: P1 = A2 - A1
        symbol: P(z1 < Z < z2)
        figure:
          draw: plot
          with: {x: [-3.5, 3.5], curves: exp(-x^2/2), shade: {from: z1, to: z2}, ticks: x, x_title: '*z*', y_title: ''}
        marks: 1
      - {eq: n1 = N*P1, exact: true, round: whole, marks: 1}
  - part: Less than the lower wage
    steps:
      - passage: This is the whole left half of the curve, with the area from 0 to {{ z1 }}.
        eq: P2 = 0.5 + A1
        symbol: P(Z < z1)
        marks: 1
      - {eq: n2 = N*P2, exact: true, round: whole, marks: 1}
answers: {n1: {accept: 1}, n2: {accept: 1}}
mistakes:
  - {name: added the areas, eq: P1 = A1 + A2}
examples:
  - given: {N: 500, mu: 600, sigma: 50, u1: 0.8, u2: 2}
    expect: {n1: 95, n2: 394}
