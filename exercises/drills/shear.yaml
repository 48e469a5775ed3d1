title: "تدريب: القص البسيط"
pages: 1
vary:
  torque: 30..120 step 5
  shaft: 20 | 24 | 25 | 28 | 32
  length: 16 | 20 | 25 | 32
  Reg: 120..180 step 15
  force: 2..9
questions:
  - {shear: key, torque: $torque, shaft: $shaft, length: $length, Reg: $Reg, safety: 3, points: 12}
  - {shear: pin, force: $force kN, Reg: $Reg, safety: 2, points: 8}
