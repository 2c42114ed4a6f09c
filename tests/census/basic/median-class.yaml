marks: 4
text: Find the median, and the mean deviation about it.
given:
  first: {choices: [10, 20, 30], hidden: true}
  data:
    table:
      C: {classes: 5, start: first, width: 10, gap: 1}
      f: {head: Frequency, range: [3, 20]}
steps:
  - columns: {C: , B: boundaries(C), f: , cf: cumsum(f)}
    totals: {N: f}
    marks: 1
  - say: The median class is the first whose cumulative frequency reaches $N/2$
    table: data
    where: row.cf >= N/2
    take: {median_class: C, L: lower, h: width, f_m: f, F: above.cf}
    marks: 1
  - {say: Median, eq: M = L + (N/2 - F)/f_m*h, marks: 1}
  - columns: {x: mid(C), f: , fd: f*abs(x - M)}
    totals: fd
  - {say: Mean deviation, eq: MD = sum(fd)/N, marks: 1}
answers: [M, MD]
examples:
  - given: {first: 10, f: [4, 6, 10, 12, 8]}
    expect: {median_class: 30-39, L: 29.5, h: 10, F: 10, M: 39.5, MD: 10.5}
