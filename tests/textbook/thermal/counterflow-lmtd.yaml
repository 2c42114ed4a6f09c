id: counterflow-lmtd
subject: thermal
marks: 3
text: |
  Oil cools from {{ t_h1 }} to {{ t_h2 }} while water warms from {{ t_c1 }} to {{ t_c2 }} in counterflow. The duty is {{ Q }} and U = {{ U }}. Find the LMTD and the area.
given:
  t_h1: {range: [110, 130], step: 10, unit: degC}
  t_h2: {range: [60, 80], step: 10, unit: degC}
  t_c1: {range: [20, 30], step: 5, unit: degC}
  t_c2: {range: [50, 80], step: 10, unit: degC}
  Q: {range: [50, 150], step: 10, unit: kW}
  U: {range: [300, 500], step: 50, unit: W/(m^2*K)}
steps:
  - say: End differences
    eq:
      - theta1 = t_h1 - t_c2
      - theta2 = t_h2 - t_c1
    unit: degC
    marks: 1
  - say: LMTD
    eq: theta_m = (theta1 - theta2)/ln(theta1/theta2)
    unit: degC
    marks: 1
  - say: Area
    eq: Q = U*A*theta_m
    unit: m^2
    find: A
    marks: 1
answers: [theta_m, A]
examples:
  # Worked in plain Python: theta_m=15/log(60/45); A=Q*1000/U/theta_m
  - given: {t_h1: 120, t_h2: 70, t_c1: 25, t_c2: 60, Q: 100, U: 400}
    expect: {theta_m: 52.1408925, A: 4.79470121}
