title: "تدريب: الأبعاد بسماح"
pages: 1
vary:
  a: 12..95
  b: 20..140 step 5
  c: 15..90
  up: 0,1..0,5
  down: 0,1..0,4
  half: 0,05..0,25 step 0,05
  class: H7 | H8 | f7 | g6 | k6
  size: 30..150 step 5
  over: 0,02..0,06
  width: 0,07..0,12
require: up != down
questions:
  - size:
      - $a +$up/-$down
      - $b ±$half
      - ${a + 7} +${up + down}/+$down
    points: 9
  - size: $c $class
    ask: [values, notation]
    points: 6
  - size:
      nominal: $size
      max: ${size + over}
      tolerance: $width
    ask: [values, notation]
    points: 5
