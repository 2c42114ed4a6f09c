format: 1
id: sankramana-sum-and-difference
subject: Basic Mathematics
topic: matrices
bloom: understand
marks: 2
exact: true
given_data: false
text: >-
  The rule of *sankramana* (concurrence) in Indian algebra finds two numbers from their sum and their difference. Use
  it to find $x$ and $y$ if $x - y = {{ d }}$ and $x^2 - y^2 = {{ k }}$.
given:
  d: {range: [2, 9]}
  smaller: {range: [3, 14], hidden: true}
  k: {eq: d*(2*smaller + d)}
steps:
  - say: The sum
    passage: Let $d = x - y$ and $k = x^2 - y^2$. Since $k = (x + y)(x - y)$, the sum $s = x + y$ is
    eq: s = k/d
    marks: 1
  - {say: 'Add and subtract the difference, and halve', eq: [x = (s + d)/2, y = (s - d)/2], marks: 1}
answers: [x, y]
examples:
  - {given: {d: 4, k: 72}, expect: {x: 11, y: 7}}
