format: 1
id: short-and-long-columns
subject: Strength of Materials
topic: columns
bloom: understand
marks: 2
text: |
  Give two differences between a short column and a long column.
answer:
  - any: 2
    each: 1
    compare:
      head: [Point, Short column, Long column]
      rows:
        - [Failure, By crushing, By buckling sideways]
        - [Slenderness ratio, Small, Large]
        - [Main stress at failure, Direct stress, Bending stress]
        - [Strength depends on, The area and the crushing stress, 'The effective length, the least moment of inertia and the modulus of elasticity']
