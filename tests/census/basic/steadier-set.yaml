marks: 4
text: The runs of two batsmen in five innings are {{ runs }} Who is the steadier?
given:
  runs:
    count: 5
    table:
      x: {head: Batsman A, range: [20, 90]}
      y: {head: Batsman B, range: [20, 90]}
steps:
  - columns: {x: , xx: x^2, y: , yy: y^2}
    totals: [x, xx, y, yy]
    marks: 1
  - say: Batsman A
    eq: [x_bar = mean(x), sigma_A = sqrt(mean(x^2) - x_bar^2), V_A = sigma_A/x_bar*100]
    marks: 1
  - say: Batsman B
    eq: [y_bar = mean(y), sigma_B = sqrt(mean(y^2) - y_bar^2), V_B = sigma_B/y_bar*100]
    marks: 1
  - {say: The steadier has the lower coefficient of variation, check: V_A < V_B, verdicts: [A, B], verdict: steadier, marks: 1}
examples:
  - given: {x: [48, 50, 52, 46, 54], y: [20, 80, 50, 30, 70]}
    expect: {V_A: 5.657, V_B: 45.61, steadier: A}
