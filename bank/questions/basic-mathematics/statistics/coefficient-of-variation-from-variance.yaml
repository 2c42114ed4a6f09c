format: 1
id: coefficient-of-variation-from-variance
subject: Basic Mathematics
topic: statistics
bloom: remember
marks: 2
family: variation-formula
text: A set of readings has a mean of {{ x_bar }} and a variance of {{ v }}. Find its coefficient of variation.
given:
  x_bar: {choices: [20, 25, 40, 50, 60, 75, 80, 120, 125, 150]}
  s: {range: [3, 15], hidden: true}
  v: {eq: s^2}
require: [3*s < x_bar]
steps:
  - {say: The standard deviation, eq: sigma = sqrt(v), marks: 1}
  - {say: The coefficient of variation, eq: CV = sigma/x_bar*100, unit: '%', marks: 1}
mistakes:
  - {name: Used the variance as the standard deviation, eq: sigma = v}
examples:
  - {given: {x_bar: 40, v: 36}, expect: {CV: 15}}
