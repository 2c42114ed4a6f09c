format: 1
id: standard-normal-variate
subject: Applied Mathematics
topic: probability-distributions
bloom: remember
marks: 2
text: >
  The marks in a test are normally distributed, with mean {{ mu }} and standard deviation {{ sigma }}. Find the standard
  normal variate $z$ for {{ x1 }} marks and for {{ x2 }} marks.
given:
  mu: {range: [48, 66], step: 2}
  sigma: {choices: [4, 5, 8, 10]}
  below: {range: [3, 14], hidden: true}
  above: {range: [3, 14], hidden: true}
  x1: {eq: mu - below}
  x2: {eq: mu + above}
require: [below != above, below != sigma, above != sigma, below < 3*sigma, above < 3*sigma]
steps:
  - {eq: z1 = (x1 - mu)/sigma, marks: 1}
  - {eq: z2 = (x2 - mu)/sigma, marks: 1}
answers: [z1, z2]
examples:
  - given: {mu: 50, sigma: 8, below: 6, above: 10}
    expect: {z1: -0.75, z2: 1.25}
