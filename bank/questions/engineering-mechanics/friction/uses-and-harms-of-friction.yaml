format: 1
id: uses-and-harms-of-friction
subject: Engineering Mechanics
topic: friction
bloom: remember
marks: 2
text: |
  Give two advantages and two disadvantages of friction.
answer:
  - say: Advantages
    points:
      - It lets feet and wheels grip the ground.
      - It lets brakes stop a vehicle.
      - It lets belts and clutches transmit power.
      - It holds nails, screws and wedges in place.
    any: 2
    each: 0.5
  - say: Disadvantages
    points:
      - It wastes power, and so lowers the efficiency of a machine.
      - It wears away moving parts.
      - It heats bearings, which then need lubrication.
    any: 2
    each: 0.5
