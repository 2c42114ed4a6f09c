format: 1
id: definite-integral-from-given-values
subject: Applied Mathematics
topic: definite-integration
bloom: remember
marks: 2
text: >
  If $\displaystyle\int_{ {{ a }} }^{ {{ d }} } f(x)\,dx = {{ W }}$ and
  $\displaystyle\int_{ {{ a }} }^{ {{ b }} } f(x)\,dx = {{ L }}$, find $\displaystyle\int_{ {{ d }} }^{ {{ b }} } f(x)\,dx$.
given:
  a: {range: [0, 2]}
  b: {range: [3, 5]}
  d: {range: [6, 9]}
  W: {range: [8, 20]}
  L: {range: [2, 15]}
require: [W > L]
given_data: false
steps:
  - passage: >
      Split the interval at {{ b }}. The whole integral is $W = {{ W }}$ and its first part is $L = {{ L }}$, so
      $R = \displaystyle\int_{ {{ b }} }^{ {{ d }} } f(x)\,dx$ is their difference.
    eq: R = W - L
    marks: 1
  - passage: >
      Exchanging the limits changes the sign, so $I = \displaystyle\int_{ {{ d }} }^{ {{ b }} } f(x)\,dx$ is
    eq: I = -R
    plausible: [-20, 0]
    marks: 1
mistakes:
  - {name: did not change the sign, eq: I = R}
examples:
  - given: {a: 1, b: 4, d: 7, W: 12, L: 5}
    expect: {I: -7}
