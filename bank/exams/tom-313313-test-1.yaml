format: 1
course: "313313"
pattern: msbte-k-class-test
title: Class Test I
session: Winter 2026
programme: Mechanical Engineering
units: [1, 2]
numerical: 50%
own_numbers: 11
