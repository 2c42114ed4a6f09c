id: sound-in-air
subject: physics
marks: 2
text: |
  Sound travels at {{ v0 }} at {{ t0 }}. Find its speed at {{ t }}, and the wavelength of a note of {{ n }}.
given:
  v0: 340 m/s
  t0: {range: [15, 20], step: 1, unit: degC}
  t: {range: [30, 45], step: 1, unit: degC}
  n: {choices: [256, 480, 512], unit: Hz}
steps:
  - say: Speed
    eq: v/v0 = sqrt((273 + t)/(273 + t0))
    unit: m/s
    find: v
    marks: 1
  - say: Wavelength
    eq: v = n*lambda
    unit: cm
    find: lambda
    marks: 1
answers: [v]
examples:
  # Worked in plain Python: v=340*sqrt(313/288)
  - given: {t0: 15, t: 40, n: 512}
    expect: {v: 354.449887}
