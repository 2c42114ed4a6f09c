format: 1
id: chain-classes
subject: Theory of Machines
topic: chain-drives
bloom: remember
marks: 2
keep_apart: [chain-length-in-links, roller-chain-construction]
text: Name the three classes of chain according to their use. Give one example of a chain used to transmit power.
answer:
  - say: Classes
    points:
      - Hoisting and hauling (crane) chains.
      - Conveyor (tractive) chains.
      - Power transmission (driving) chains.
    each: 0.5
  - say: Example
    passage: The bush roller chain, or the silent (inverted tooth) chain.
    marks: 0.5
