format: 1
id: rubbing-velocity
subject: Theory of Machines
topic: velocity-acceleration
bloom: apply
marks: 2
family: rubbing-velocity
text: |
  Two links are joined by a pin of {{ d }} diameter. At one instant the first link turns clockwise at {{ omega_1 }},
  and the second turns {{ second_link }} at {{ omega_2 }}. Find the rubbing velocity at the pin.
given:
  d:       {range: [20, 60], step: 5, unit: mm}
  omega_1: {range: [15, 40], unit: rad/s}
  omega_2: {range: [3, 10], unit: rad/s}
  second_link: {choices: [clockwise, anticlockwise], same_for_all: true}
steps:
  - say: Relative angular velocity
    unit: rad/s
    marks: 1
    cases:
      - when: second_link == clockwise
        passage: The links turn in the same direction, so their speeds are subtracted.
        eq: omega = omega_1 - omega_2
      - passage: The links turn in opposite directions, so their speeds are added.
        eq: omega = omega_1 + omega_2
  - say: Rubbing velocity
    eq: v = omega*d/2
    unit: m/s
    marks: 1
answers: [v]
mistakes:
  - {name: took the diameter for the radius, eq: v = omega*d}
examples:
  - given: {d: 40, omega_1: 20, omega_2: 5, second_link: anticlockwise}
    expect: {v: 0.5}
  - given: {d: 40, omega_1: 20, omega_2: 5, second_link: clockwise}
    expect: {v: 0.3}
