format: 1
id: binomial-from-mean-and-variance
subject: Applied Mathematics
topic: probability-distributions
bloom: understand
marks: 2
exact: true
text: A binomial distribution has mean {{ mu }} and variance {{ V }}. Find $p$ and $n$.
given:
  chance: {choices: [1/3, 2/3, 1/4, 3/4, 1/5, 2/5, 3/5, 4/5], hidden: true}
  trials: {range: [6, 60], hidden: true}
  mu: {eq: trials*chance}
  V: {eq: mu*(1 - chance)}
require: ['Mod(mu, 1) == 0']
steps:
  - passage: The mean is $\mu = np$ and the variance is $V = npq$.
    eq: [q = V/mu, p = 1 - q]
    marks: 1
  - {eq: n = mu/p, marks: 1}
answers: [p, n]
examples:
  - given: {chance: 1/4, trials: 16}
    expect: {p: 1/4, n: 16}
