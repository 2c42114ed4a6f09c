format: 1
id: centroids-of-simple-figures
subject: Engineering Mechanics
topic: centroid
bloom: remember
marks: 4
family: standard-areas
text: |
  Sketch a rectangle, a right-angled triangle, a semicircle and a quarter circle. Mark the centroid of each with its
  distances, and write the area of each.
answer:
  - {figure: mechanics-centroids.svg, marks: 2, note: Half a mark for each sketch.}
  - points:
      - '**Rectangle:** area $bh$, with G at $b/2$ and $h/2$ from the sides.'
      - '**Right-angled triangle:** area $bh/2$, with G at $b/3$ and $h/3$ from the sides that form the right angle.'
      - '**Semicircle:** area $\pi r^2/2$, with G on the axis of symmetry, $4r/(3\pi)$ from the diameter.'
      - '**Quarter circle:** area $\pi r^2/4$, with G at $4r/(3\pi)$ from each straight edge.'
    each: 0.5
