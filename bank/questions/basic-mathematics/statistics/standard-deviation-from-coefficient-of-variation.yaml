format: 1
id: standard-deviation-from-coefficient-of-variation
subject: Basic Mathematics
topic: statistics
bloom: remember
marks: 2
family: variation-formula
text: The mean of a distribution is {{ x_bar }}, and its coefficient of variation is {{ V }}%. Find its standard deviation.
given:
  x_bar: {range: [20, 90], step: 5}
  V: {range: [6, 36], step: 2}
steps:
  - {say: From the coefficient of variation, eq: V = sigma/x_bar*100, find: sigma, marks: 2}
examples:
  - {given: {x_bar: 45, V: 12}, expect: {sigma: 5.4}}
