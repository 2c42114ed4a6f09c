format: 1
id: classify-pin-jointed-chains
subject: Theory of Machines
topic: mechanisms
bloom: apply
marks: 4
family: kutzbach
text: State a test for a kinematic chain. Use it to decide whether each pin-jointed chain in {{ figure }} is locked, constrained or unconstrained.
figure: {file: three-four-five-link-chains.svg, caption: Three pin-jointed chains}
answer:
  - say: Test
    passage: A plane chain of $l$ links and $j$ simple pin joints is constrained if $j = \frac{3}{2}l - 2$. It is locked if $j$ is greater than this, and unconstrained if $j$ is less.
    marks: 1
  - points:
      - 'Chain (a): $l = 3$ and $j = 3$, which is greater than 2.5. It is **locked**, and forms a structure.'
      - 'Chain (b): $l = 4$ and $j = 4$, which equals 4. It is **constrained**, and is a kinematic chain.'
      - 'Chain (c): $l = 5$ and $j = 5$, which is less than 5.5. It is **unconstrained**: one input does not fix the motion of the other links.'
    each: 1
note: Accept the test $l = 2p - 4$, or the degrees of freedom $F = 3(l - 1) - 2j$, which are 0, 1 and 2.
