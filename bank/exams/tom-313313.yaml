format: 1
course: "313313"
pattern: msbte-i-70
session: Winter 2026
programme: Mechanical Engineering
numerical: 40%
own_numbers: 24
