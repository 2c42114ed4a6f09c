format: 1
id: normal-count-between-limits
subject: Applied Mathematics
topic: probability-distributions
bloom: apply
marks: 6
family: normal-count
text: >
  The resistances of {{ N }} resistors are normally distributed, with mean {{ mu }} Ω and standard deviation {{ sigma }} Ω.
  Those between {{ x1 }} Ω and {{ x2 }} Ω are accepted. How many would you expect to be accepted, and how many rejected?
  The area under the standard normal curve from $z = 0$ to $z = {{ u1 }}$ is {{ A1 }}, and from $z = 0$ to
  $z = {{ u2 }}$ it is {{ A2 }}.
given:
  N: {choices: [500, 800, 1000, 2000]}
  mu: {choices: [330, 390, 470, 560, 680]}
  sigma: {choices: [5, 10, 15]}
  u1: {range: [0.8, 2.4], step: 0.2}
  u2: {range: [0.8, 2.4], step: 0.2}
  x1: {eq: mu - u1*sigma, decimals: 0}
  x2: {eq: mu + u2*sigma, decimals: 0}
  A1: {eq: erf(u1/sqrt(2))/2, round: 0.0001}
  A2: {eq: erf(u2/sqrt(2))/2, round: 0.0001}
require: [u1 != u2]
given_data: false
steps:
  - {say: Standard normal variates, eq: [z1 = (x1 - mu)/sigma, z2 = (x2 - mu)/sigma], marks: 2}
  - passage: >
      The limits lie on opposite sides of the mean. By symmetry the area from {{ z1 }} to 0 is $A_1 = {{ A1 }}$, and the
      area from 0 to {{ z2 }} is $A_2 = {{ A2 }}$.
    eq: P = A1 + A2
    symbol: P(z1 < Z < z2)
    figure:
      draw: plot
      with: {x: [-3.5, 3.5], curves: exp(-x^2/2), shade: {from: z1, to: z2}, ticks: x, x_title: '*z*', y_title: ''}
    marks: 2
  - {say: Number accepted, eq: n_a = N*P, exact: true, round: whole, marks: 1}
  - {say: Number rejected, eq: n_r = N - n_a, marks: 1}
answers: {n_a: {accept: 1}, n_r: {accept: 1}}
mistakes:
  - {name: subtracted the areas, eq: P = abs(A1 - A2)}
examples:
  - given: {N: 1000, mu: 470, sigma: 10, u1: 1.2, u2: 2}
    expect: {n_a: 862, n_r: 138}
