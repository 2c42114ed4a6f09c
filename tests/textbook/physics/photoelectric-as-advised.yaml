id: photoelectric-as-advised
subject: physics
marks: 3
text: |
  Light of {{ lambda }} falls on a metal of work function {{ phi }}. Find the greatest kinetic energy in eV and the speed of the electrons. Take h = {{ h }}, c = {{ c }} and m = {{ m }}.
given:
  lambda: {range: [300, 450], step: 10, unit: nm}
  phi: {range: [1.8, 2.4], step: 0.1, unit: V}
  e: {value: 1.602e-19, unit: C, implied: true}
  h: 6.626e-34 J*s
  c: 3e8 m/s
  m: 9.1e-31 kg
steps:
  - say: Photon energy
    eq: E = h*c/(lambda*e)
    unit: V
    marks: 1
  - say: Kinetic energy
    eq: K = E - phi
    unit: V
    marks: 1
  - say: Speed
    eq: K*e = 1/2*m*v^2
    unit: m/s
    find: v
    marks: 1
answers: [K, v]
examples:
  # Worked in plain Python: K=6.626e-34*3e8/4e-7/1.602e-19-phi; v=sqrt(2*K*1.602e-19/9.1e-31)
  - given: {lambda: 400, phi: 2.0}
    expect: {K: 1.10205993, v: 622914.102}
