format: 1
course: "311302"
pattern: msbte-i-70
session: Winter 2026
numerical: 100%
own_numbers: 56
