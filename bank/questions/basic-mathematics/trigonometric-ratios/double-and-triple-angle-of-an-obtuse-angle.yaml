# Fewer than 60 variants: the cubes of other fractions are too heavy for six marks.
format: 1
id: double-and-triple-angle-of-an-obtuse-angle
subject: Basic Mathematics
topic: trigonometric-ratios
bloom: understand
marks: 6
family: multiple-angle-value
exact: true
given_data: false
text: The angle $A$ is obtuse, and $\sin A = {{ s }}$. Find the exact values of $\sin 2A$, $\cos 2A$ and $\sin 3A$.
given:
  s: {choices: [1/3, 2/3, 1/4, 3/4, 1/5, 2/5, 1/6, 5/6, 1/7, 2/7, 3/7, 4/7, 5/7, 6/7, 1/8, 3/8, 5/8, 7/8, 1/9, 2/9, 4/9, 5/9, 7/9, 8/9], symbol: sin(A)}
steps:
  - {say: The cosine of an obtuse angle is negative, eq: c = -sqrt(1 - s^2), symbol: cos(A), marks: 1.5}
  - {say: The sine of the double angle, eq: s2 = 2*s*c, symbol: sin(2*A), marks: 1.5}
  - {say: The cosine of the double angle, eq: c2 = 1 - 2*s^2, symbol: cos(2*A), marks: 1.5}
  - {say: The sine of the triple angle, eq: s3 = 3*s - 4*s^3, symbol: sin(3*A), marks: 1.5}
answers: [s2, c2, s3]
mistakes:
  - {name: Took cos A as positive, eq: c = -c}
examples:
  - {given: {s: 1/3}, expect: {s2: -4*sqrt(2)/9, c2: 7/9, s3: 23/27}}
