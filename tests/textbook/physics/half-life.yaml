id: half-life
subject: physics
marks: 3
text: |
  A source of half-life {{ T }} holds {{ N0 }} atoms. Find the decay constant, the activity, and the time for {{ p }} of it to decay.
given:
  T: {range: [3.0, 8.0], step: 0.2, unit: day}
  N0: 2.5e18
  p: {range: [60, 90], step: 5, unit: "%"}
steps:
  - say: Decay constant
    eq: lambda = 0.693/T
    unit: 1/day
    marks: 1
  - say: Activity
    eq: A = lambda*N0
    unit: 1/s
    marks: 1
  - say: Time
    eq: t = 2.303/lambda*log10(100/(100 - p))
    unit: day
    marks: 1
answers: [A, t]
examples:
  # Worked in plain Python: A=.693/T/86400*2.5e18; t=2.303*T/.693*log10(4)
  - given: {T: 3.8, p: 75}
    expect: {A: 5276864040000.0, t: 7.60298385}
