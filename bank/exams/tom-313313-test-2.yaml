format: 1
course: "313313"
pattern: msbte-k-class-test
title: Class Test II
session: Winter 2026
programme: Mechanical Engineering
units: [3, 4, 5]
numerical: 50%
own_numbers: 11
