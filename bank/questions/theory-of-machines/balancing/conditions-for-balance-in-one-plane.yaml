format: 1
id: conditions-for-balance-in-one-plane
subject: Theory of Machines
topic: balancing
bloom: remember
marks: 2
family: balance-conditions
keep_apart: [balancing-several-masses-analytical-procedure, balancing-several-masses-graphical-procedure]
text: Several masses rotate in one plane. State the condition for their balance, in its analytical and its graphical form.
answer:
  points:
    - '**Analytical:** the components of the products $m\,r$ add up to zero in two directions at right angles: $\Sigma\, m r \cos\theta = 0$ and $\Sigma\, m r \sin\theta = 0$.'
    - '**Graphical:** the polygon of the products $m\,r$, each drawn parallel to its radius, closes.'
  each: 1
