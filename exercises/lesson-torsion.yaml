title: الالتواء البسيط
header:
  subject: الهندسة الميكانيكية
  class: 3 تقني رياضي
numbering: sections
exercises:
  - title: التعريف وشرط المقاومة
    questions:
      - lesson: |
          يخضع عمود للالتواء إذا أثرت في طرفيه __مزدوجتان__ متساويتان ومتعاكستان حول محوره.
          ينشأ في مقطعه إجهاد __مماسي__، معدوم في __المركز__ وأكبر ما يكون على __السطح__. لذلك يخف العمود كثيرا بتجويفه، ولا يضعف إلا قليلا.
      - formula: τ = M_t / W ≤ R_pg
        symbols:
          M_t: عزم الالتواء، بوحدة __N.mm__.
          W: مديول الالتواء، وهو العزم التربيعي القطبي مقسوما على __نصف القطر__.
      - table:
          - المقطع | العزم التربيعي القطبي | مديول الالتواء
          - مملوء | __πd⁴/32__ | __πd³/16__
          - مجوف | __π(D⁴ − d⁴)/32__ | __π(D⁴ − d⁴)/(16D)__
      - {torsion: 50, diameter: 20, Reg: 160, safety: 4, worked: true}
  - title: تطبيقات
    drive:
      speed: 1200
      power: 3 kW
      stages: [ratio: 1/4]
    questions:
      - transmission: output-torque
      - {torsion: Cs, Reg: 180, safety: 3}
      - {torsion: Cs, diameter: 24, bore: 16, Rpg: 60}
