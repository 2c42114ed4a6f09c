format: 1
id: three-cases-of-resultant-stress
subject: Strength of Materials
topic: direct-and-bending-stress
bloom: understand
marks: 4
text: |
  A short column carries an eccentric compressive load. Write the expressions for the greatest and least stresses.
  Sketch and explain the stress across the section when the direct stress is greater than, equal to and less than
  the bending stress.
answer:
  - say: Expressions
    passage: |
      $\sigma_{max} = \sigma_0 + \sigma_b$ and $\sigma_{min} = \sigma_0 - \sigma_b$, where the direct stress is
      $\sigma_0 = P/A$ and the bending stress is $\sigma_b = Pe/Z$. Compression is positive.
    marks: 1
  - say: The three cases
    each: 0.5
    points:
      - If $\sigma_0 > \sigma_b$, the whole section is in compression.
      - If $\sigma_0 = \sigma_b$, the stress falls from $2\sigma_0$ at the edge nearer the load to zero at the far edge.
      - If $\sigma_0 < \sigma_b$, the far edge is in tension.
  - say: Sketches
    figure: {draw: direct-and-bending}
    marks: 1.5
