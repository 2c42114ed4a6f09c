format: 1
id: law-of-machine-stated
subject: Engineering Mechanics
topic: lifting-machines
bloom: remember
marks: 2
family: law-of-machine
text: |
  State the law of a machine, and give the meaning of its two constants.
answer:
  - passage: 'The effort $P$ varies with the load $W$ along a straight line: $P = mW + C$.'
    marks: 1
  - points:
      - $m$ is the slope of the line, or the extra effort for each unit of load.
      - $C$ is its intercept on the axis of effort, or the effort that friction takes with no load.
    each: 0.5
    figure: mechanics-law-of-machine.svg
note: The graph is not asked for.
