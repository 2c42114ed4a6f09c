format: 1
id: kinds-of-force-system
subject: Engineering Mechanics
topic: force-systems
bloom: understand
marks: 4
text: |
  Explain these coplanar force systems, with a sketch of each: collinear, concurrent, parallel, and non-concurrent
  non-parallel.
answer:
  - points:
      - '**Collinear:** all the forces have one line of action, as in a tug of war.'
      - '**Concurrent:** the lines of action meet at one point, as at the knot of a sling.'
      - '**Parallel:** the lines of action are parallel. Like forces have the same sense, and unlike forces have opposite senses.'
      - '**Non-concurrent non-parallel:** the lines of action are not all parallel and do not all meet at one point, as on a ladder.'
    each: 0.5
  - {figure: mechanics-force-systems.svg, marks: 2, note: Half a mark for each sketch.}
