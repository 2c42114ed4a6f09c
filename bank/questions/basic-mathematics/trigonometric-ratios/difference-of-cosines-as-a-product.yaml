format: 1
id: difference-of-cosines-as-a-product
subject: Basic Mathematics
topic: trigonometric-ratios
bloom: remember
marks: 2
family: factorization-formula
symbols: [theta]
text: Express $\cos {{ d }}\theta - \cos {{ c }}\theta$ as a product of two sines.
given:
  q: {range: [1, 7], hidden: true}
  p: {range: [4, 14], hidden: true}
  c: {eq: p + q}
  d: {eq: p - q}
require: [d >= 2]
steps:
  - lines:
      - cos(d*theta) - cos(c*theta)
      - eq: 2*sin((d*theta + c*theta)/2)*sin((c*theta - d*theta)/2)
        why: '$\cos C - \cos D = 2\sin\frac{C + D}{2}\sin\frac{D - C}{2}$'
        marks: 1
      - {eq: 2*sin(p*theta)*sin(q*theta), marks: 1}
    result: S
    symbol: none
examples:
  - {given: {p: 5, q: 2}, expect: {S: 2*sin(5*theta)*sin(2*theta)}}
