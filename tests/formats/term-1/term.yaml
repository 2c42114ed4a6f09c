# The settings for the term of one and two.
format: 1
co_po:
  CO1: [2, 0, 1, 3]
  CO2: [2, 0, 2, 0]
  CO3: []
  CO4: []
  CO5: []
programme_outcomes: [PO1, PO2, PO3, PSO1]
sheets: [result.csv]
institute: Sample Polytechnic
programme: Computer Engineering
semester: 3
academic_year: '2026-27'
session: Winter 2026
rounding: none
absent_in_mean: left-out
not_listed: absent
pass_percent: 40
pass_percents: {FA-TH: 0}
high_percent: 75
out_of: {SLA: 25}
target: 60
targets: {CO2: 55}
levels: [60, 70, 80]
basis: counted
absent_in_attainment: zero
over_tests: levels
end_exam_target: 61
end_exam_weight: 80
survey: {CO1: 3}
survey_weight: 10
po_divisor: three
