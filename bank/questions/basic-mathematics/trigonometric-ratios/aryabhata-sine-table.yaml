format: 1
id: aryabhata-sine-table
subject: Basic Mathematics
topic: trigonometric-ratios
bloom: remember
marks: 2
family: indian-sine
text: What is meant by the *jya* of an arc in Indian trigonometry? State two features of Aryabhata's table of *jya*.
answer:
  - passage: >-
      The *jya* (or *ardha-jya*) of an arc is half the chord of twice that arc. If the arc subtends $\theta$ at the
      centre of a circle of radius $R$, its *jya* is $R\sin\theta$.
    marks: 1
  - points:
      - The quadrant is divided into 24 equal arcs of 3° 45′ (225 minutes).
      - The radius is 3438, so that lengths and arcs are both measured in minutes.
      - The table lists the differences of successive sines, beginning with 225.
      - It is given in one verse of the *Aryabhatiya* (499 CE).
    each: 0.5
    any: 2
