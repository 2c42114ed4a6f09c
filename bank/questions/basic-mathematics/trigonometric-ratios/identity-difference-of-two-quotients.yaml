format: 1
id: identity-difference-of-two-quotients
subject: Basic Mathematics
topic: trigonometric-ratios
bloom: understand
marks: 4
family: identity-double-angle
symbols: [theta]
text: Prove that {{ claim }}.
given:
  n: {range: [1, 7], hidden: true}
  m: {range: [4, 15], hidden: true}
  claim: {claim: sin(m*theta)/sin(n*theta) - cos(m*theta)/cos(n*theta) = 2*sin((m - n)*theta)/sin(2*n*theta)}
require: [m > n, m != 3*n, m != 2*n]
steps:
  - prove: claim
    lines:
      - {eq: (sin(m*theta)*cos(n*theta) - cos(m*theta)*sin(n*theta))/(sin(n*theta)*cos(n*theta)), marks: 1}
      - {eq: sin(m*theta - n*theta)/(sin(n*theta)*cos(n*theta)), why: the sine of a difference, marks: 1}
      - {eq: 2*sin((m - n)*theta)/(2*sin(n*theta)*cos(n*theta)), marks: 1}
      - {eq: 2*sin((m - n)*theta)/sin(2*n*theta), why: '$2\sin A\cos A = \sin 2A$', marks: 1}
