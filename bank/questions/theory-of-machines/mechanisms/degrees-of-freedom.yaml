format: 1
id: degrees-of-freedom
subject: Theory of Machines
topic: mechanisms
bloom: apply
marks: 2
family: kutzbach
text: |
  A plane mechanism has {{ n }} links, counting the frame. They are joined by {{ j_t }} turning pairs,
  {% if j_s == 0 %}no sliding pair{% elif j_s == 1 %}{{ j_s }} sliding pair{% else %}{{ j_s }} sliding pairs{% endif %}
  and {% if h == 0 %}no higher pair{% elif h == 1 %}{{ h }} higher pair{% else %}{{ h }} higher pairs{% endif %}.
  Find its degrees of freedom by Kutzbach's criterion, and say what the result means.
given:
  n:       {range: [5, 14]}
  freedom: {range: [1, 3], hidden: true}
  j_s:     {range: [0, 2], implied: true}  # a zero is stated in words
  h:       {range: [0, 2], implied: true}
  j_t:     {eq: (3*(n - 1) - h - freedom)/2 - j_s, round_down: whole}
steps:
  - say: Kutzbach's criterion
    passage: Turning pairs and sliding pairs are both lower pairs.
    eq: [j = j_t + j_s, F = 3*(n - 1) - 2*j - h]
    marks: 1.5
  - say: Meaning
    passage: |
      {% if F == 1 %}One input is enough to give every link a definite motion.
      {% else %}The mechanism needs {{ F }} separate inputs to give every link a definite motion.{% endif %}
    marks: 0.5
answers: [F]
require: [F <= 3, j_t >= 3, j + h >= n]
mistakes:
  - {name: did not subtract the fixed link, eq: F = 3*n - 2*j - h}
examples:
  # A slider-crank chain, and a five-bar chain.
  - given: {n: 4, j_t: 3, j_s: 1, h: 0}
    expect: {F: 1}
  - given: {n: 5, j_t: 5, j_s: 0, h: 0}
    expect: {F: 2}
