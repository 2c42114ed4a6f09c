format: 1
id: product-of-ratios-as-a-sum
subject: Basic Mathematics
topic: trigonometric-ratios
bloom: remember
marks: 2
family: factorization-formula
symbols: [theta]
text: Express ${{ k }}\sin {{ a }}\theta\cos {{ b }}\theta$ as a sum of two sines.
given:
  k: {choices: [2, 4, 6]}
  a: {range: [4, 11]}
  b: {range: [2, 7]}
require: [a > b]
steps:
  - lines:
      - k*sin(a*theta)*cos(b*theta)
      - eq: k/2*(sin(a*theta + b*theta) + sin(a*theta - b*theta))
        why: '$2\sin A\cos B = \sin(A + B) + \sin(A - B)$'
        marks: 1
      - {eq: k/2*sin((a + b)*theta) + k/2*sin((a - b)*theta), marks: 1}
    result: S
    symbol: none
examples:
  - {given: {k: 4, a: 7, b: 2}, expect: {S: 2*sin(9*theta) + 2*sin(5*theta)}}
