id: calorimeter
subject: physics
marks: 2
text: |
  {{ m1 }} of copper at {{ t1 }} is dropped into {{ m2 }} of water at {{ t2 }}. The specific heats are {{ s1 }} and {{ s2 }}. Find the final temperature and the rise.
given:
  m1: {range: [100, 300], step: 20, unit: g}
  t1: {range: [90, 100], step: 2, unit: degC}
  m2: {range: [150, 300], step: 25, unit: g}
  t2: {range: [20, 30], step: 1, unit: degC}
  s1: 0.093 cal/(g*degC)
  s2: 1 cal/(g*degC)
steps:
  - say: Heat lost equals heat gained
    eq: m1*s1*(t1 - t) = m2*s2*(t - t2)
    unit: degC
    find: t
    marks: 1
  - say: Rise
    eq: Deltat = t - t2
    unit: degC
    marks: 1
answers: [t, Deltat]
examples:
  # Worked in plain Python: t=(m1*.093*t1+m2*t2)/(m1*.093+m2); Deltat=t-t2
  - given: {m1: 200, t1: 100, m2: 250, t2: 25}
    expect: {t: 30.1935964, Deltat: 5.19359643}
