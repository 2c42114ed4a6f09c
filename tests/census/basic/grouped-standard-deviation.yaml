marks: 6
text: |
  Find the mean, the standard deviation and the coefficient of variation of these marks.
  {{ data }}
given:
  w: {choices: [5, 10, 20], hidden: true}
  data:
    table:
      C: {head: Marks, classes: 5, width: w}
      f: {head: No. of students, range: [5, 30]}
steps:
  - columns: {C: , x: mid(C), f: , fx: f*x, fx2: f*x^2}
    totals: [N: f, fx, fx2]
    marks: 3
  - {say: Mean, eq: x_bar = sum(f*x)/N, marks: 1}
  - {say: Standard deviation, eq: sigma = sqrt(sum(f*x^2)/N - x_bar^2), marks: 1}
  - {say: Coefficient of variation, eq: CV = sigma/x_bar*100, unit: '%', marks: 1}
answers: [x_bar, sigma, CV]
examples:
  - given: {C: [0-10, 10-20, 20-30, 30-40, 40-50], f: [14, 23, 27, 21, 15]}
    expect: {sum_fx: 2500, sum_fx2: 78500, x_bar: 25, sigma: 12.649, CV: 50.60}
