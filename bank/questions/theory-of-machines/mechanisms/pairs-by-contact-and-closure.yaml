format: 1
id: pairs-by-contact-and-closure
subject: Theory of Machines
topic: mechanisms
bloom: remember
marks: 4
family: pair-contact
keep_apart: [classification-of-pairs, self-closed-and-force-closed-pairs]
text: Define a lower pair, a higher pair, a self-closed pair and a force-closed pair, with one example of each.
answer:
  points:
    - '**Lower pair:** the elements touch over a surface. Example: a shaft in a plain bearing.'
    - '**Higher pair:** the elements touch along a line or at a point. Example: two gear teeth.'
    - '**Self-closed pair:** the shape of the elements holds them together. Example: a screw in its nut.'
    - '**Force-closed pair:** a spring or gravity keeps the elements in contact. Example: a cam and its follower.'
  each: 1
note: Give ½ mark for the definition and ½ mark for the example.
