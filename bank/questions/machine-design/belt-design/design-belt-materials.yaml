format: 1
id: design-belt-materials
subject: Machine Design
topic: belt-design
bloom: remember
marks: 1
family: belt-materials
keep_apart: [flat-belt-design]
text: Name any two materials used for flat belts.
answer:
  - points:
      - Leather.
      - Cotton or canvas fabric.
      - Rubber reinforced with fabric.
      - Balata.
      - Nylon or polyester.
    any: 2
    each: 0.5
