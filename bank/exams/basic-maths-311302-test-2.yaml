format: 1
course: "311302"
pattern: msbte-k-class-test
title: Class Test II
session: Winter 2026
units: [3, 4, 5]
numerical: 100%
own_numbers: 24
