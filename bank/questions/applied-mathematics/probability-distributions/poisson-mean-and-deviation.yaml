format: 1
id: poisson-mean-and-deviation
subject: Applied Mathematics
topic: probability-distributions
bloom: remember
marks: 2
text: >
  A rivet is faulty with probability {{ p }}, and a box holds {{ n }} rivets. Taking the number of faulty rivets in a box
  to have a Poisson distribution, find its mean and its standard deviation.
given:
  p: {range: [0.002, 0.009], step: 0.001}
  n: {range: [300, 1200], step: 100}
require: [n*p > 1.1]
steps:
  - {say: Mean, eq: m = n*p, exact: true, marks: 1}
  - {passage: The variance of a Poisson distribution equals its mean., eq: sigma = sqrt(m), marks: 1}
answers: [m, sigma]
mistakes:
  - {name: gave the variance, eq: sigma = m}
examples:
  - given: {p: 0.005, n: 800}
    expect: {m: 4, sigma: 2}
