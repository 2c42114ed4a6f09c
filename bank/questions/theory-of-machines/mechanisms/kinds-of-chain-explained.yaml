format: 1
id: kinds-of-chain-explained
subject: Theory of Machines
topic: mechanisms
bloom: understand
marks: 6
family: kinds-of-chain
keep_apart: [classify-pin-jointed-chains, kutzbach-two-linkages]
text: Explain a locked chain, a constrained chain and an unconstrained chain with neat sketches. Find the degrees of freedom of each when one link is fixed.
answer:
  - figure: {file: three-four-five-link-chains.svg, caption: '(a) Locked, (b) constrained and (c) unconstrained chains'}
    marks: 1.5
  - passage: With $n$ links and $j$ pin joints, Kutzbach's criterion gives $F = 3(n - 1) - 2j$.
  - points:
      - '**Locked chain.** No link can move relative to another, so it is a structure. For three links, $F = 3 \times 2 - 2 \times 3 = 0$.'
      - '**Constrained chain.** Moving one link gives every other a definite motion, so it can form a mechanism. For four links, $F = 3 \times 3 - 2 \times 4 = 1$.'
      - '**Unconstrained chain.** Moving one link leaves the others free to take many positions. For five links, $F = 3 \times 4 - 2 \times 5 = 2$.'
    each: 1.5
note: For each chain, give 1 mark for the explanation and ½ mark for its degrees of freedom.
