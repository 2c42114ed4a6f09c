id: polytropic-compression-as-advised
subject: thermal
marks: 5
text: |
  {{ V1 }} of air at {{ p1 }} and {{ t1 }} is compressed to {{ p2 }} by the law $pV^n = C$, with n = {{ n }}. Find the final temperature in °C and the work done.
given:
  V1: {range: [0.10, 0.50], step: 0.05, unit: m^3}
  p1: 1 bar
  t1: {range: [17, 37], step: 1, unit: degC}
  p2: {range: [6, 12], step: 1, unit: bar}
  n: {choices: [1.25, 1.3, 1.35]}
steps:
  - say: Absolute temperature
    eq: T1 = t1 + 273 K
    unit: K
    marks: 1
  - say: Final volume
    eq: p1*V1^n = p2*V2^n
    unit: m^3
    find: V2
    empirical: true
    marks: 1
  - say: Final temperature
    eq: T2/T1 = (p2/p1)^((n - 1)/n)
    unit: K
    find: T2
    marks: 1
  - say: In Celsius
    eq: t2 = T2 - 273 K
    unit: degC
    marks: 1
  - say: Work done
    eq: W = (p1*V1 - p2*V2)/(n - 1)
    unit: kJ
    marks: 1
answers: [t2, W]
examples:
  # Worked in plain Python: t2=(t1+273)*p2**((n-1)/n)-273; W=100*(V1-p2*V1*p2**(-1/n))/(n-1)
  - given: {V1: 0.2, t1: 27, p2: 8, n: 1.3}
    expect: {t2: 211.759843, W: -41.0577429}
