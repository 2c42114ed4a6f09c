format: 1
id: proof-stress-of-deformed-bars
subject: Strength of Materials
topic: stress-and-strain
bloom: understand
marks: 4
family: stress-strain-curve
text: |
  Sketch the stress–strain curve in tension of a high yield strength deformed (tor steel) bar. Explain why a proof
  stress is quoted for it, and how that stress is found from the curve.
answer:
  - say: Curve
    figure: som-proof-stress-curve.svg
    marks: 2
  - say: Why it is quoted
    passage: |
      The curve bends over gradually and, unlike that of mild steel, shows no definite yield point. The proof stress
      takes the place of the yield stress in design.
    marks: 1
  - say: How it is found
    passage: |
      From a strain of 0.2 %, draw a line parallel to the straight part of the curve. It cuts the curve at the 0.2 %
      proof stress, which would leave a permanent strain of 0.2 %.
    marks: 1
