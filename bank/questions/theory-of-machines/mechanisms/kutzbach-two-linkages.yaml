format: 1
id: kutzbach-two-linkages
subject: Theory of Machines
topic: mechanisms
bloom: apply
marks: 4
family: kutzbach
text: Count the links and the pairs of each linkage in {{ figure }}, and find its degrees of freedom. State whether one motor is enough to drive it with a definite motion. The hatched supports of each belong to one fixed link.
figure: {file: kutzbach-two-linkages.svg}
answer:
  - say: Kutzbach's criterion
    passage: With $n$ links, $j$ lower pairs and no higher pair, $F = 3(n - 1) - 2j$.
    marks: 0.5
  - say: Linkage (a)
    points:
      - {text: 'The links are the frame, AB, BC, CD, CE and the slider, so $n = 6$.', marks: 0.5}
      - {text: 'There is one turning pair at each of A, B, D and E, two at C, where three links meet, and one sliding pair. So $j = 7$.', marks: 0.5}
      - {text: '$F = 3 \times 5 - 2 \times 7 = 1$, so **one motor is enough**.', marks: 1}
  - say: Linkage (b)
    points:
      - {text: 'The links are the frame, PQ, QR, RS and ST, so $n = 5$. The five pins give $j = 5$.', marks: 0.5}
      - {text: '$F = 3 \times 4 - 2 \times 5 = 2$, so **one motor is not enough**: it needs two inputs.', marks: 1}
