format: 1
id: standard-deviation-from-totals
subject: Basic Mathematics
topic: statistics
bloom: remember
marks: 2
text: For {{ n }} observations, $\Sigma x = {{ S }}$ and $\Sigma x^2 = {{ Q }}$. Find the standard deviation.
given:
  n: {choices: [10, 20, 25, 50]}
  m: {range: [6, 15], hidden: true}
  s: {range: [2, 5], hidden: true}
  S: {eq: n*m, symbol: sum(x)}
  Q: {eq: n*(m^2 + s^2), symbol: sum(x^2)}
given_data: false
steps:
  - {say: The mean, eq: x_bar = S/n, marks: 0.5}
  - {say: The standard deviation, eq: sigma = sqrt(Q/n - x_bar^2), marks: 1.5}
examples:
  - {given: {n: 20, S: 160, Q: 1460}, expect: {sigma: 3}}
