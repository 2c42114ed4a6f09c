format: 1
id: free-body-diagram-defined
subject: Engineering Mechanics
topic: equilibrium
bloom: remember
marks: 2
text: |
  What is a free body diagram? Draw one for a ball that rests on a smooth level floor.
answer:
  - passage: A **free body diagram** shows a body by itself, with its supports taken away and with all the forces on it, including its weight and the reactions of those supports.
    marks: 1
  - {figure: mechanics-ball-free-body.svg, marks: 1}
