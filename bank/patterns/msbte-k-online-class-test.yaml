# A multiple-choice class test: 30 marks, for a K scheme course that is examined online.
format: 1
title: Class Test
duration: 45 Minutes
layout: multiple-choice
sections:
  - {offered: 30, marks: 1, kinds: [choice], numbered: true}
