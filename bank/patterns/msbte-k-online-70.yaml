# The K scheme online end exam: 70 marks of multiple choice, here at one mark a question.
format: 1
duration: 1½ Hours
layout: multiple-choice
sections:
  - {offered: 70, marks: 1, kinds: [choice], numbered: true}
