format: 1
id: bearing-work-cycle
subject: Machine Design
topic: rolling-bearings
bloom: analyse
marks: 10
also_for: [8]
family: bearing-work-cycle
text: |
  A deep-groove ball bearing, whose inner ring turns, carries steady radial loads in this cycle:

  - {{ W[1] }} at {{ N[1] }} for {{ x[1] }} of the time
  - {{ W[2] }} at {{ N[2] }} for {{ x[2] }} of the time
  - {{ W[3] }} at {{ N[3] }} for {{ x[3] }} of the time.

  {% if life == "average life" %}Its average life, which is five times the rating life, is to be {{ L_h }}.
  {% else %}Its rating life, which 90 % of bearings reach, is to be {{ L_h }}.
  {% endif %}Find the equivalent load and the dynamic load rating needed, and select the smallest suitable bearing
  from the table.
given:
  life: {choices: [rating life, average life], same_for_all: true}
  W:
    items: [{range: [4000, 7000], step: 500}, {range: [7500, 10000], step: 500}, {range: [2000, 3500], step: 500}]
    unit: N
  N:
    items: [{range: [150, 250], step: 50}, {range: [500, 800], step: 100}, {range: [300, 450], step: 50}]
    unit: rpm
  x:
    items: [{range: [20, 35], step: 5}, {range: [15, 30], step: 5}, {range: [35, 65], step: 5}]
    sum: 100
    unit: '%'
  L_h: {range: [2500, 10000], step: 500, unit: h, use: h}
steps:
  - say: Revolutions in one minute of the cycle
    eq: n = x*N
    unit: rpm
    marks: 1.5
  - say: Mean speed
    eq: N_m = sum(n)
    unit: rpm
    marks: 0.5
  - say: Equivalent load
    passage: Life varies inversely as the cube of the load, so each load is cubed and weighted by its revolutions.
    eq: W_e = cbrt(sum(n*W^3)/N_m)
    unit: N
    marks: 3
  - say: Life in millions of revolutions
    eq: L = 60*N_m*L_h/10^6
    empirical: true
    marks: 1
  - say: Rating life
    marks: 1
    cases:
      - when: life == "average life"
        passage: The life given is the average life, which is five times the rating life.
        eq: L_10 = L/5
      - passage: The life given is the rating life itself.
        eq: L_10 = L
  - say: Dynamic load rating needed
    eq: C = W_e*L_10^(1/3)
    unit: kN
    marks: 2
  - say: Selection
    passage: Take the first bearing whose dynamic rating $C_r$ is not less than $C$.
    table: ball-bearings-63
    where: row.C >= C
    take: {bearing: number, C_r: C, d: d}
    marks: 1
answers: [W_e, C, bearing]
mistakes:
  - {name: weighted the loads by time instead of revolutions, eq: W_e = cbrt(sum(x*W^3))}
  - {name: took the plain mean of the loads, eq: W_e = sum(x*W)}
  - {name: took the average life for the rating life, eq: L_10 = L}
examples:
  - given: {life: rating life, W: [6000, 7500, 2000], N: [150, 600, 300], x: [25, 20, 55], L_h: 2500}
    expect: {L: 48.38, W_e: 5710, C: 20.81, bearing: 6306}
  - given: {life: average life, W: [6000, 7500, 2000], N: [150, 600, 300], x: [25, 20, 55], L_h: 2500}
    expect: {L: 48.38, W_e: 5710, C: 12.17, bearing: 6303}
