format: 1
id: pairs-defined-with-examples
subject: Theory of Machines
topic: mechanisms
bloom: remember
marks: 4
family: pair-kinds
text: Define a sliding pair, a turning pair, a rolling pair and a screw pair, with one example of each.
answer:
  points:
    - '**Sliding pair:** one element can only slide along the other. Example: the ram of a shaper in its guides.'
    - '**Turning pair:** one element can only turn about a fixed axis of the other. Example: a shaft with collars in its bearing.'
    - '**Rolling pair:** one element rolls over the other. Example: a ball in the race of a bearing.'
    - '**Screw pair:** one element turns in the threads of the other, and advances as it turns. Example: a bolt in a nut.'
  each: 1
note: Give ½ mark for the definition and ½ mark for the example.
