title: "نقل الحركة: السرعة والاستطاعة والمزدوجة"
header:
  subject: الهندسة الميكانيكية
  class: 3 تقني رياضي
numbering: sections
exercises:
  - title: نسبة النقل
    questions:
      - lesson: |
          **نسبة النقل** هي سرعة العمود المنقاد على سرعة العمود __القائد__، وهي في المخفض __أصغر__ من 1.
          إذا تتابعت عدة مراحل فالنسبة الإجمالية هي __جداء__ نسبها. والعجلة الوسيطة تغير __اتجاه__ الدوران ولا تغير النسبة.
      - formula: r = N_2 / N_1 = Z_1 / Z_2 = d_1 / d_2
        symbols:
          N: سرعة الدوران، بوحدة tr/min.
  - title: الاستطاعة والمزدوجة
    questions:
      - lesson: |
          يضيع جزء من استطاعة المحرك بسبب __الاحتكاك__، و**المردود** η هو نسبة ما يصل منها إلى الخروج.
          ينقص المخفض السرعة، و__يزيد__ المزدوجة.
      - formula: P = C × ω = C × (π N) / 30
        symbols:
          P: الاستطاعة، بوحدة __W__.
          C: المزدوجة، بوحدة __N.m__.
          ω: السرعة الزاوية، بوحدة __rad/s__.
  - title: "مثال: مخفض بمرحلتين"
    drive:
      speed: 1440
      power: 1,5 kW
      efficiency: 0,9
      stages:
        - {spur: 1-2, m: 2, Z1: 20, Z2: 60}
        - {spur: 3-4, Z3: 18, Z4: 72}
    questions:
      - transmission: [ratios, ratio, output-speed, output-power, output-torque]
        worked: true
  - title: "تطبيق: سير ثم متسننات"
    drive:
      speed: 960
      power: 2,2 kW
      stages:
        - {belt: 1-2, d1: 80, d2: 200}
        - {spur: 3-4, m: 3, Z3: 17, Z4: 51}
    questions:
      - transmission: [ratios, ratio, speeds]
      - transmission: [input-omega, input-torque]
      - transmission: [tangential-force, radial-force]
