title: "تدريب: نقل الحركة"
pages: 1
vary:
  speed: 720 | 960 | 1440 | 2880
  power: 0,55 | 0,75 | 1,1 | 1,5 | 2,2
  efficiency: 0,85..0,95 step 0,05
  a: 17..25
  b: 40..64 step 4
  c: 18..24 step 2
  d: 45..75 step 5
drive:
  speed: $speed
  power: $power kW
  efficiency: $efficiency
  stages:
    - {spur: 1-2, m: 2, Z1: $a, Z2: $b}
    - {spur: 3-4, Z3: $c, Z4: $d}
questions:
  - {transmission: ratios ratio output-speed, points: 8}
  - {transmission: input-torque output-power output-torque, points: 9}
  - {transmission: tangential-force, points: 3}
