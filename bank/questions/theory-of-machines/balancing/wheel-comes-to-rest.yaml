format: 1
id: wheel-comes-to-rest
subject: Theory of Machines
topic: balancing
bloom: apply
marks: 2
family: static-balance-test
text: A grinding wheel on its spindle is laid on two level knife edges. It always comes to rest with the same mark at the bottom. What does this show, and how is it corrected?
answer:
  points:
    - The wheel is **out of balance**. Its centre of mass lies off the axis, on the side of the mark.
    - Add mass opposite the mark, or remove mass on its side, until the wheel will rest in any position.
  each: 1
