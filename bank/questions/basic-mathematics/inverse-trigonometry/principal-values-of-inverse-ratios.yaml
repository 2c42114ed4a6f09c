format: 1
id: principal-values-of-inverse-ratios
subject: Basic Mathematics
topic: inverse-trigonometry
bloom: remember
marks: 2
exact: true
text: >-
  Using principal values, find $\sin^{-1}\left({{ a }}\right) + \cos^{-1}\left({{ b }}\right) + \tan^{-1}\left({{ c }}\right)$
  in radians.
given_data: false
given:
  a: {choices: [1/2, -1/2, sqrt(3)/2, -sqrt(3)/2, sqrt(2)/2, -sqrt(2)/2]}
  b: {choices: [-1/2, -sqrt(3)/2, -sqrt(2)/2]}
  c: {choices: [1, -1, sqrt(3), -sqrt(3)]}
  u: {eq: asin(a), hidden: true}
  v: {eq: acos(b), hidden: true}
  w: {eq: atan(c), hidden: true}
  value: {eq: u + v + w, hidden: true}
steps:
  - passage: >-
      The principal value of $\cos^{-1}$ lies from $0$ to $\pi$, and those of $\sin^{-1}$ and $\tan^{-1}$ from
      $-\frac{\pi}{2}$ to $\frac{\pi}{2}$.
    lines:
      - asin(a) + acos(b) + atan(c)
      - {eq: u + v + w, marks: 1.5}
      - {eq: value, marks: 0.5}
    result: S
    symbol: none
examples:
  - {given: {a: 1/2, b: -1/2, c: -1}, expect: {S: 7*pi/12}}
