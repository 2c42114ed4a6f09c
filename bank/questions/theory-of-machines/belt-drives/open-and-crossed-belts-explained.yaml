format: 1
id: open-and-crossed-belts-explained
subject: Theory of Machines
topic: belt-drives
bloom: understand
marks: 4
family: open-and-crossed-belts
keep_apart: [belt-initial-tension]
text: Explain an open belt drive and a crossed belt drive with neat sketches. Mark the tight and slack sides.
answer:
  - figure: {file: belt-open-and-crossed.svg, caption: Open and crossed belt drives}
    marks: 2
    note: 1 mark for each sketch. The tight side is the one that runs towards the driver.
  - say: Open belt drive
    passage: It joins parallel shafts that turn in the **same direction**. The slack side is kept on top, so that its sag increases the angle of lap.
    marks: 1
  - say: Crossed belt drive
    passage: It joins parallel shafts that turn in **opposite directions**. The angle of lap is greater, but the belt rubs on itself where it crosses, so it needs a long centre distance and a low speed.
    marks: 1
