format: 1
id: binomial-mean-and-deviation
subject: Applied Mathematics
topic: probability-distributions
bloom: remember
marks: 2
text: >
  A seed germinates with probability {{ p }}. Find the mean and the standard deviation of the number that germinate out
  of {{ n }} seeds.
given:
  n: {range: [40, 200], step: 10}
  p: {choices: [0.6, 0.7, 0.75, 0.8, 0.9]}
steps:
  - {say: Mean of a binomial distribution, eq: mu = n*p, marks: 1}
  - {say: Standard deviation, eq: [q = 1 - p, sigma = sqrt(n*p*q)], marks: 1}
answers: [mu, sigma]
mistakes:
  - {name: gave the variance, eq: sigma = n*p*q}
examples:
  - given: {n: 100, p: 0.8}
    expect: {mu: 80, sigma: 4}
