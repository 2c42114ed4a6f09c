format: 1
id: balancing-methods-compared
subject: Theory of Machines
topic: balancing
bloom: understand
marks: 4
family: balancing-methods
text: Compare the analytical and the graphical method of balancing several masses in one plane on any four points.
answer:
  compare:
    head: [Point, Analytical method, Graphical method]
    rows:
      - [Principle, The components of the forces add up to zero, The force polygon closes]
      - [Work, Resolving and adding, Drawing vectors to scale]
      - [Size of the unbalance, Calculated from the two sums, Measured as the closing side]
      - [Direction, 'From a tangent, with care for the quadrant', Seen at once on the drawing]
      - [Accuracy, As high as is wanted, Limited by the scale and the drawing]
      - [Tools, A calculator, Drawing instruments]
  any: 4
  each: 1
