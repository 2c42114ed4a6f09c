format: 1
id: unbalance-and-speed
subject: Theory of Machines
topic: balancing
bloom: understand
marks: 2
family: unbalance-and-speed
text: The speed of a rotor is doubled. What happens to the force caused by its unbalance, and to the mass needed to balance it? Give reasons.
answer:
  points:
    - The force becomes **four times** as great, because it is $m\omega^2 r$.
    - The balancing mass is **unchanged**, because $\omega^2$ cancels from the two forces and leaves $m_B r_B = m r$.
  each: 1
