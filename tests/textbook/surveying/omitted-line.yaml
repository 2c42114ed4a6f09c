id: omitted-line
subject: surveying
marks: 4
text: |
  A closed traverse has three sides of {{ l }}, with bearings {{ theta }}. Find the length and bearing of the closing line.
given:
  l: {range: [150.0, 300.0], step: 0.5, count: 3, unit: m}
  theta: {items: [{range: [20, 70]}, {range: [100, 160]}, {range: [190, 250]}], unit: deg}
steps:
  - say: Latitudes and departures
    eq:
      - L = l*cos(theta)
      - D = l*sin(theta)
    unit: m
    marks: 1
  - say: Closing line
    eq:
      - L_c = -sum(L)
      - D_c = -sum(D)
    unit: m
    marks: 1
  - say: Length
    eq: l_c = sqrt(L_c^2 + D_c^2)
    unit: m
    marks: 1
  - say: Whole circle bearing
    eq: WCB = direction(L_c, D_c)
    unit: deg
    marks: 1
answers: [l_c, WCB]
examples:
  # Worked in plain Python: _L=-sum(a*cos(radians(b)) for a,b in zip(l,theta)); _D=-sum(a*sin(radians(b)) for a,b in zip(l,theta)); l_c=hypot(_L,_D); WCB=degrees(atan2(_D,_L))%360
  - given: {l: [200.5, 250, 180.5], theta: [45, 120, 210]}
    expect: {l_c: 302.180269, WCB: 297.502427}
