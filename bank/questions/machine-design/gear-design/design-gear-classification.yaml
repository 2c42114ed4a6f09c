format: 1
id: design-gear-classification
subject: Machine Design
topic: gear-design
bloom: understand
marks: 1
keep_apart: [design-spur-and-helical-gears]
text: Give a classification of gears, with the types that fall in each class.
answer:
  - passage: >-
      By the position of the shaft axes. **Parallel:** spur, helical and herringbone gears. **Intersecting:**
      straight and spiral bevel gears. **Neither parallel nor intersecting:** worm, crossed helical and hypoid
      gears.
    marks: 1
note: >-
  ½ mark for the classes and ½ for the types. Accept a classification by pitch-line speed, by the form of the
  teeth, or into external, internal and rack gearing.
