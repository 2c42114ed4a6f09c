format: 1
id: no-tension-condition-and-core
subject: Strength of Materials
topic: direct-and-bending-stress
bloom: remember
marks: 2
family: core-theory
text: |
  State the condition for no tension in an eccentrically loaded section, and define the core of a section.
answer:
  - say: Condition
    passage: The bending stress must not exceed the direct stress. So $Pe/Z \le P/A$, or $e \le Z/A$.
    marks: 1
  - say: Core
    passage: |
      It is the area round the centroid within which a compressive load must act, if it is to cause no tension
      anywhere in the section.
    marks: 1
