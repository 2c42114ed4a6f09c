id: satellite
subject: physics
marks: 2
text: |
  A satellite circles {{ h }} above the earth. Take R = {{ R }}, M = {{ M }} and G = {{ G }}. Find its speed and period.
given:
  h: {range: [300, 1200], step: 50, unit: km}
  R: 6400 km
  M: 6e24 kg
  G: 6.67e-11 N*m^2/kg^2
steps:
  - say: Orbital speed
    eq: G*M/(R + h)^2 = v^2/(R + h)
    unit: km/s
    find: v
    marks: 1
  - say: Period
    eq: T = 2*pi*sqrt((R + h)^3/(G*M))
    unit: min
    marks: 1
answers: [v, T]
examples:
  # Worked in plain Python: v=sqrt(6.67e-11*6e24/7e6)/1000; T=2*pi*7000/v/60
  - given: {h: 600}
    expect: {v: 7.56117905, T: 96.9476164}
