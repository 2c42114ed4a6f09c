format: 1
id: self-locking-machine-defined
subject: Engineering Mechanics
topic: lifting-machines
bloom: remember
marks: 2
family: reversibility
keep_apart: [screw-jack-sketch, worm-hoist-from-two-tests]
text: |
  What is a self-locking machine? State the condition for a machine to be self-locking.
answer:
  points:
    - A **self-locking** or non-reversible machine holds its load when the effort is removed. The load cannot drive it backwards. A screw jack is an example.
    - Its efficiency is less than 50 %. A machine with an efficiency above 50 % is reversible.
  each: 1
