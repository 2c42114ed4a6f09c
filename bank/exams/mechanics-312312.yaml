format: 1
course: "312312"
pattern: msbte-i-70
session: Winter 2026
numerical: 80%
own_numbers: 40
