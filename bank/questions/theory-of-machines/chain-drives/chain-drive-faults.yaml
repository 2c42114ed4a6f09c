format: 1
id: chain-drive-faults
subject: Theory of Machines
topic: chain-drives
bloom: remember
marks: 4
family: chain-care
keep_apart: [chain-drive-limitations, chain-lubrication]
text: State any four faults that develop in a chain drive in service, with the cause of each.
answer:
  points:
    - '**Lengthening of the chain,** from wear of the pins and bushes.'
    - '**Broken link plates,** from fatigue under the changing tension.'
    - '**Cracked rollers,** from impact on the teeth at high speed.'
    - '**Stiff or seized joints,** from dirt, rust or lack of oil.'
    - '**Hooked or side-worn teeth,** from a worn chain or sprockets out of line.'
    - '**Jumping off the sprocket,** from too much slack.'
  any: 4
  each: 1
