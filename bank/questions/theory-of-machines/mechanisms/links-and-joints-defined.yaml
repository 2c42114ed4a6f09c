format: 1
id: links-and-joints-defined
subject: Theory of Machines
topic: mechanisms
bloom: remember
marks: 4
family: links-and-joints
text: Define a binary link, a ternary link, a binary joint and a ternary joint.
answer:
  points:
    - '**Binary link:** a link that is paired with other links at two places.'
    - '**Ternary link:** a link that is paired with other links at three places.'
    - '**Binary joint:** a joint at which two links meet.'
    - '**Ternary joint:** a joint at which three links meet. It counts as two binary joints.'
  each: 1
