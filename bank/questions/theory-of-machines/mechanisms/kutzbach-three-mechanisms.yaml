format: 1
id: kutzbach-three-mechanisms
subject: Theory of Machines
topic: mechanisms
bloom: apply
marks: 4
family: kutzbach
keep_apart: [single-slider-crank-chain]
text: Use Kutzbach's criterion to find the degrees of freedom of each arrangement in {{ figure }}. State which of them cannot move. The hatched supports of each belong to one fixed link.
figure: {file: kutzbach-three-mechanisms.svg}
answer:
  - say: Kutzbach's criterion
    passage: $F = 3(n - 1) - 2j - h$, for $n$ links (counting the frame), $j$ lower pairs and $h$ higher pairs.
    marks: 0.5
  - points:
      - 'In (a), $n = 4$, with three turning pairs and one sliding pair. So $F = 3 \times 3 - 2 \times 4 = 1$.'
      - 'In (b), $n = 3$, with one turning pair, one sliding pair and one higher pair. So $F = 3 \times 2 - 2 \times 2 - 1 = 1$.'
      - 'In (c), $n = 5$. Two of its four pins join three links, and count as two pairs each, so $j = 6$ and $F = 3 \times 4 - 2 \times 6 = 0$.'
    each: 1
  - passage: '**Arrangement (c) cannot move**: it is a structure.'
    marks: 0.5
