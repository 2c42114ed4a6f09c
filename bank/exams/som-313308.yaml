format: 1
course: "313308"
pattern: msbte-i-70
session: Winter 2026
programme: Mechanical Engineering
numerical: 75%
own_numbers: 40
