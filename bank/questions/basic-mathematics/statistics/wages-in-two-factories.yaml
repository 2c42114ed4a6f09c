format: 1
id: wages-in-two-factories
subject: Basic Mathematics
topic: statistics
bloom: apply
marks: 4
family: comparing-two-sets
text: |
  Which of these factories pays the larger total in wages each day? In which are the wages more variable, as judged by
  the coefficient of variation?

  | Factory | Workers | Mean daily wage in rupees | Variance of the wages |
  |---|---|---|---|
  | A | {{ n_A }} | {{ mA }} | {{ v_A }} |
  | B | {{ n_B }} | {{ mB }} | {{ v_B }} |
given_data: false
given:
  n_A: {range: [80, 150], step: 10}
  n_B: {range: [60, 120], step: 10}
  mA: {range: [500, 650], step: 25, symbol: x_bar_A}
  mB: {range: [675, 850], step: 25, symbol: x_bar_B}
  a: {range: [30, 55], step: 5, hidden: true}
  b: {range: [40, 70], step: 5, hidden: true}
  v_A: {eq: a^2}
  v_B: {eq: b^2}
require: [abs(n_A*mA - n_B*mB) > 2000, abs(a/mA - b/mB) > 0.004]
steps:
  - {say: The total wages in rupees, eq: [T_A = n_A*mA, T_B = n_B*mB], marks: 1}
  - {say: The larger total, check: T_A > T_B, verdicts: [factory A, factory B], verdict: larger, marks: 0.5}
  - {say: The coefficients of variation, eq: [C_A = sqrt(v_A)/mA*100, C_B = sqrt(v_B)/mB*100], unit: '%', marks: 2}
  - {say: The more variable wages, check: C_A > C_B, verdicts: [factory A, factory B], verdict: variable, marks: 0.5}
answers: [larger, C_A, C_B, variable]
examples:
  - given: {n_A: 100, n_B: 90, mA: 500, mB: 750, a: 40, b: 45}
    expect: {larger: factory B, C_A: 8, C_B: 6, variable: factory A}
