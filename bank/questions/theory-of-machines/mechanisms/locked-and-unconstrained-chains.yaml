format: 1
id: locked-and-unconstrained-chains
subject: Theory of Machines
topic: mechanisms
bloom: remember
marks: 2
family: kinds-of-chain
keep_apart: [classify-pin-jointed-chains]
text: Define a locked chain and an unconstrained chain, with one example of each.
answer:
  - say: Locked chain
    passage: A chain in which no link can move relative to another. Three links pinned into a triangle form one.
    marks: 1
  - say: Unconstrained chain
    passage: A chain in which moving one link does not give the others a definite motion. Five links pinned into a loop form one.
    marks: 1
