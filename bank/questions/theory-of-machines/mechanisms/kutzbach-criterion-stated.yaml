format: 1
id: kutzbach-criterion-stated
subject: Theory of Machines
topic: mechanisms
bloom: remember
marks: 2
family: kutzbach
text: Define the degrees of freedom of a mechanism. State Kutzbach's criterion for a plane mechanism, with the meaning of its terms.
answer:
  - say: Degrees of freedom
    passage: The number of independent inputs needed to fix the position of every link.
    marks: 1
  - say: Kutzbach's criterion
    passage: $F = 3(n - 1) - 2j - h$, for $n$ links (counting the frame), $j$ lower pairs and $h$ higher pairs.
    marks: 1
