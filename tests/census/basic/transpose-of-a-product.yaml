marks: 4
text: If $A = {{ A }}$ and $B = {{ B }}$, verify that $(AB)' = B'A'$.
given:
  A: {size: [2, 2], range: [-3, 5]}
  B: {size: [2, 3], range: [-2, 3]}
steps:
  - {say: Left side, eq: L = (A*B).T, marks: 2}
  - {say: Right side, eq: R = B.T*A.T, marks: 1.5}
  - {check: L == R, verdict: result, marks: 0.5}
examples:
  - given: {A: [[2, -3], [1, 5]], B: [[3, -1, 2], [1, 0, 1]]}
    expect: {L: [[3, 8], [-2, -1], [1, 7]], result: verified}
