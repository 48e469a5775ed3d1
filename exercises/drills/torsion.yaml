title: "تدريب: الالتواء البسيط"
pages: 1
vary:
  torque: 30..120 step 5
  outer: 20..30 step 2
  bore: 10..16 step 2
  Reg: 120..180 step 15
  load: 20..90 step 5
questions:
  - {torsion: $torque, diameter: $outer, bore: $bore, Reg: $Reg, safety: 3, points: 12}
  - {torsion: $load, Reg: $Reg, safety: 2, points: 8}
