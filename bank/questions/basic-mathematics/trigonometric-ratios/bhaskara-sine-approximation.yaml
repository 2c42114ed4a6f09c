format: 1
id: bhaskara-sine-approximation
subject: Basic Mathematics
topic: trigonometric-ratios
bloom: remember
marks: 2
family: indian-sine
text: >-
  Bhaskara I (seventh century) gave the rule $\sin x° \approx \frac{4x(180 - x)}{40500 - x(180 - x)}$. Use it to
  estimate $\sin {{ x }}°$.
given_data: false
given:
  x: {range: [11, 79], exclude: [30, 45, 60]}
steps:
  - {say: The product, eq: p = x*(180 - x), marks: 1}
  - {say: The estimate of the sine, eq: s = 4*p/(40500 - p), symbol: none, marks: 1}
answers: {s: {accept: 0.002}}
examples:
  - {given: {x: 40}, expect: {p: 5600, s: 0.6418}}
