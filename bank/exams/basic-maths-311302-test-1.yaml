format: 1
course: "311302"
pattern: msbte-k-class-test
title: Class Test I
session: Winter 2026
units: [1, 2]
numerical: 100%
own_numbers: 24
