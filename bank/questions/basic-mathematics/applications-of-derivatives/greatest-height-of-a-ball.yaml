format: 1
id: greatest-height-of-a-ball
subject: Basic Mathematics
topic: applications-of-derivatives
bloom: understand
marks: 4
family: extremes-of-a-function
exact: true
symbols: [t]
text: >-
  A ball is thrown upwards from a roof. Its height in metres after $t$ seconds is $h = {{ h }}$. Use derivatives to find
  when it is highest, and its greatest height.
given:
  n: {range: [1, 4], hidden: true}
  c: {range: [6, 30], hidden: true}
  h: c + 10*n*t - 5*t^2
steps:
  - eq: diff(h, t) = 0
    find: [t_max, h_max]
    by: maxima and minima
    so: The ball is highest after {{ t_max }} s, at {{ h_max }} m.
    marks: 4
answers: [t_max, h_max]
examples:
  - {given: {n: 3, c: 12}, expect: {t_max: 3, h_max: 57}}
