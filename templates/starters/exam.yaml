# Build this exam with:  stepmark build exam.yaml --roster roster.csv
format: 1
course: "313313"  # Theory of Machines. `stepmark courses WORDS` finds the code of yours.
session: Winter 2026
duration: 1 Hour

# The lines at the top of every page of a model answer.
header:
  - Name of your institute
  - Department of Mechanical Engineering
  - Class Test I

# Your own questions. The shipped bank is looked in after them: `stepmark list` shows both.
bank: [questions]

sections:
  # Four 2-mark questions out of six, picked from these topics.
  - {attempt: 4, offered: 6, marks: 2, topics: [belt-drives, chain-drives, gear-drives]}
  # Three out of these four, by their ids.
  - {attempt: 3, marks: 4, questions: [shaft-torque, gear-advantages, belt-power, pulley-diameter-with-slip]}
