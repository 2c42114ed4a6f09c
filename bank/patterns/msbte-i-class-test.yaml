# The I scheme class test: 20 marks.
format: 1
title: Class Test
duration: 1 Hour
layout: class-test
sections:
  - {attempt: 4, offered: 6, marks: 2}
  - {attempt: 3, offered: 6, marks: 4}
