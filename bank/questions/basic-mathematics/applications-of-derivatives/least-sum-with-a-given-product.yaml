format: 1
id: least-sum-with-a-given-product
subject: Basic Mathematics
topic: applications-of-derivatives
bloom: apply
marks: 4
family: extremes-in-words
exact: true
symbols: [x]
text: The product of two positive numbers $x$ and $y$ is {{ P }}. Find the least value of $S = {{ k }}x + y$, and the value of $x$ that gives it.
given:
  k: {range: [2, 7]}
  r: {range: [2, 12], hidden: true}
  P: {eq: k*r^2}
steps:
  - {say: 'Put $y = \frac{ {{ P }} }{x}$', eq: S = k*x + P/x, marks: 1}
  - {eq: 'diff(S, x) = 0', find: [x_min, S_min], within: [0, 1000], by: maxima and minima, marks: 3}
answers: [x_min, S_min]
examples:
  - {given: {k: 3, P: 48}, expect: {x_min: 4, S_min: 24}}
