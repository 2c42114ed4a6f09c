format: 1
id: bearing-life-hours
subject: Machine Design
topic: rolling-bearings
bloom: apply
marks: 4
family: bearing-life
text: |
  A {{ kind }} has a basic dynamic load rating of {{ C }}. It carries a steady radial load of {{ W }} at {{ N }},
  with its inner ring turning. Find its rating life in millions of revolutions and in hours.
given:
  kind:  {choices: [ball bearing, roller bearing], same_for_all: true}
  C:     {range: [20, 60], step: 2, unit: kN}
  ratio: {range: [6, 10], step: 0.5, hidden: true}
  W:     {eq: C/ratio, round: 0.1, unit: kN}
  N:     {choices: [600, 720, 900, 960, 1200, 1440], unit: rpm}
steps:
  - say: Life in millions of revolutions
    unit: Mrev
    empirical: true
    marks: 2.5
    cases:
      - when: kind == "ball bearing"
        passage: For a ball bearing the index is 3.
        eq: L_10 = (C/W)^3
      - passage: For a roller bearing the index is 10/3.
        eq: L_10 = (C/W)^(10/3)
  - say: Life in hours
    eq: L_h = L_10*10^6/(60*N)
    unit: h
    empirical: true
    marks: 1.5
answers:
  L_10: {accept: 2%}
  L_h: {accept: 2%}
mistakes:
  - {name: used the index 3 for a roller bearing, eq: L_10 = (C/W)^3}
  - {name: gave the life in minutes, eq: L_h = 60*L_h}
examples:
  - given: {kind: ball bearing, C: 36, W: 4.5, N: 960}
    expect: {L_10: 512.0, L_h: 8889}
  - given: {kind: roller bearing, C: 36, W: 4.5, N: 960}
    expect: {L_10: 1024, L_h: 17778}
