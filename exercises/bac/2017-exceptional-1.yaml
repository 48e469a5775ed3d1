# The official figure is not reproduced: the mechanism below is a stand-in with the paper's part numbers.
numbering: bac
title: زالق وذراع توصيل
year: 2017 الاستثنائية
topic: 1
assembly:
  parts:
    20: {name: المحور, shape: [1..8 d24, 8..68 d16]}
    21:
      name: الزالق
      shape:
        - outline 8 -8; 8 -34; 0 -34; 0 -42; 65 -42; 65 -34; 57 -34; 57 -8; 45 -8; 45 -25; 20 -25; 20 -8
        - 8..20 y8..19
        - 45..57 y8..19
    22:
      name: ذراع التوصيل
      shape:
        - 20..44 y-18..-8
        - outline 20 8; 44 8; 44 18; 38 24; 38 32; 26 32; 26 24; 20 18
    23: {name: الحلقة, shape: washer 57..60 d16..28}
    24: {name: الحلقة المرنة, shape: circlip 60.5..61.5 d14..22}
  conditions:
    JA: 23 to 24
questions:
  - heading: التحديد الوظيفي للأبعاد
    number: 5
  - chain: JA
    points: 0,8
  - heading: التوافقات
  # The booklet gives only h11 for the first diameter and H7 for the second, both as clearance fits.
  # They are completed as H11/h11 and H7/h6, and the three places are chosen on the stand-in.
  - choose-fit:
      - {label: "Ø1: الحلقة (23)، تركيب حر", fit: H11/h11}
      - {label: "Ø2: الزالق (21)، تركيب باليد", fit: H7/h6}
      - {label: "Ø3: الذراع (22)، توجيه دقيق", fit: H7/g6}
    text: سجل توافق المحور (20) مع كل قطعة، ثم نوعه.
    points: 0,6
  - heading: تعيين المواد
  - material: G C 40
    text: "اشرح تعيين مادة الزالق (21):"
    points: 0,4
