format: 1
id: composite-section-and-modular-ratio
subject: Strength of Materials
topic: stress-and-strain
bloom: remember
marks: 2
text: |
  What is a composite section? Define the modular ratio.
answer:
  - say: Composite section
    passage: |
      It is a section of two or more materials, so joined that they strain equally and share the load. A reinforced
      concrete column is an example.
    marks: 1
  - say: Modular ratio
    passage: 'It is the ratio of the moduli of elasticity of the two materials: $m = E_1/E_2$.'
    marks: 1
