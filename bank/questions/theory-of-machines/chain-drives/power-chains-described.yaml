format: 1
id: power-chains-described
subject: Theory of Machines
topic: chain-drives
bloom: remember
marks: 4
family: chain-kinds
keep_apart: [chain-classes, chain-length-in-links, roller-chain-construction]
text: Describe any two types of chain used to transmit power, and state one use of each.
answer:
  points:
    - '**Bush roller chain.** Pins join the outer plates and turn in bushes that join the inner plates. A free roller on each bush meets the sprocket teeth. It is used on motorcycles.'
    - '**Silent (inverted tooth) chain.** Rows of toothed plates are hinged side by side, and meet the sprocket with little impact. It is used to drive camshafts.'
    - '**Block chain.** Solid blocks are joined by side plates and pins. It rubs on the teeth, so it is used only in slow drives, such as those of small conveyors.'
  any: 2
  each: 2
note: Give 1½ marks for the description and ½ mark for the use.
