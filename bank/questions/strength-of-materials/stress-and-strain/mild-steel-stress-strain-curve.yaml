format: 1
id: mild-steel-stress-strain-curve
subject: Strength of Materials
topic: stress-and-strain
bloom: remember
marks: 4
family: stress-strain-curve
text: |
  Sketch the stress–strain curve of mild steel in tension. Mark its main points, and say what any four of them mean.
answer:
  - say: Curve, with its points named
    figure: som-mild-steel-curve.svg
    marks: 2
  - say: Meaning of the points
    any: 4
    each: 0.5
    points:
      - '**Limit of proportionality, A.** Up to here the stress is proportional to the strain.'
      - '**Elastic limit, B.** Up to here the bar regains its length when it is unloaded.'
      - '**Yield points, C and D.** The stress drops from C to D, and the bar then stretches with no more load.'
      - '**Ultimate stress, E.** It is the greatest load divided by the original area. A neck starts to form.'
      - '**Breaking point, F.** The bar breaks at the neck, under less than the greatest load.'
