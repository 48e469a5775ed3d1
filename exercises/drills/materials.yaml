title: "تدريب: تعيين المواد"
pages: 1
vary:
  plain: S 185 | S 235 | S 275 | S 355 | E 295 | E 335 | E 360 | C 22 | C 35 | C 45 | C 60
  alloyed: 25 Cr Mo 4 | 35 Cr Mo 4 | 42 Cr Mo 4 | 16 Cr Ni 6 | 20 Mn Cr 5 | 36 Ni Cr Mo 16
  stainless: X 5 Cr Ni 18-10 | X 2 Cr Ni 19-11 | X 30 Cr 13 | X 6 Cr Ni Ti 18-10
  iron: EN-GJL 200 | EN-GJL 250 | EN-GJL 300 | EN-GJS 400-18 | EN-GJS 500-7 | EN-GJS 600-3
  light: Al Si 10 Mg | Al Si 7 Mg | Al Cu 4 Mg | Cu Sn 8 P | Cu Zn 39 Pb 2 | Cu Sn 12 Ni 2
questions:
  - {material: $plain, points: 3}
  - {material: $alloyed, points: 5}
  - {material: $stainless, points: 4}
  - {material: $iron, points: 4}
  - {material: $light, points: 4}
