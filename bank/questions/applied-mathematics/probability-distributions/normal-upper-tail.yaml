format: 1
id: normal-upper-tail
subject: Applied Mathematics
topic: probability-distributions
bloom: understand
marks: 4
family: normal-short
text: >
  The strength of concrete cubes is normally distributed, with mean {{ mu }} MPa and standard deviation {{ sigma }} MPa.
  Find the probability that a cube is stronger than {{ x1 }} MPa. The area under the standard normal curve from $z = 0$ to
  $z = {{ u }}$ is {{ A }}.
given:
  mu: {range: [24, 40], step: 2}
  sigma: {choices: [2, 2.5, 4, 5]}
  gap: {range: [2, 9], hidden: true}
  x1: {eq: mu + gap}
  u: {eq: gap/sigma}
  A: {eq: erf(u/sqrt(2))/2, round: 0.0001}
require: [0.5 <= u <= 2.5, u != 1]
given_data: false
steps:
  - {say: Standard normal variate, eq: z = (x1 - mu)/sigma, marks: 1}
  - passage: >
      The area to the right of $z = 0$ is 0.5, and the area from 0 to {{ u }} is $A = {{ A }}$. The shaded tail is their
      difference.
    figure:
      draw: plot
      with: {x: [-3.5, 3.5], curves: exp(-x^2/2), shade: {from: z}, ticks: x, x_title: '*z*', y_title: ''}
    marks: 1.5
  - {eq: P = 0.5 - A, symbol: P(Z > z), marks: 1.5}
mistakes:
  - {name: added the area to 0.5, eq: P = 0.5 + A}
examples:
  - given: {mu: 30, sigma: 4, gap: 6}
    expect: {z: 1.5, A: 0.4332, P: 0.0668}
