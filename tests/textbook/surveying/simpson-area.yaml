id: simpson-area
subject: surveying
marks: 3
text: |
  Offsets of {{ O }} are taken at intervals of {{ d }}. Find the area by the trapezoidal rule and by Simpson's rule.
given:
  O: {range: [2.00, 9.00], step: 0.05, count: 7, unit: m}
  d: {choices: [10, 15, 20], unit: m}
steps:
  - say: Trapezoidal rule
    eq: A_t = d/2*(O[1] + O[7] + 2*(O[2] + O[3] + O[4] + O[5] + O[6]))
    unit: m^2
    marks: 1
  - say: Simpson's rule
    eq: A_s = d/3*(O[1] + O[7] + 4*(O[2] + O[4] + O[6]) + 2*(O[3] + O[5]))
    unit: m^2
    marks: 1
  - say: In hectares
    eq: A = A_s/10000
    unit: ha
    marks: 1
answers: [A_t, A_s, A]
examples:
  # Worked in plain Python: A_t=d*(sum(O)-(O[0]+O[6])/2); A_s=d/3*(O[0]+O[6]+4*sum(O[1::2])+2*(O[2]+O[4])); A=A_s/1e4
  - given: {O: [3.25, 5.6, 4.2, 6.65, 8.75, 6.2, 3.25], d: 10}
    expect: {A_t: 346.5, A_s: 354.0, A: 0.0354}
