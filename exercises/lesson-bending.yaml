title: الانحناء المستوي البسيط
header:
  subject: الهندسة الميكانيكية
  class: 3 تقني رياضي
numbering: sections
exercises:
  - title: الجهد القاطع وعزم الانحناء
    questions:
      - lesson: |
          تخضع عارضة للانحناء إذا أثرت فيها قوى __عمودية__ على محورها. نقسمها إلى مناطق، تبدأ كل منها عند __قوة أو مسند__.
          **الجهد القاطع** T في مقطع هو مجموع القوى الواقعة على __يساره__، والمتجهة إلى الأعلى موجبة.
          **عزم الانحناء** Mf هو مجموع عزوم تلك القوى حول المقطع. يكون أكبر ما يكون حيث يغير T __إشارته__.
      - {bending: 150, supports: 0 150, loads: 900 N at 50, ask: reactions shear moment diagrams, worked: true}
  - title: شرط المقاومة
    questions:
      - lesson: تستطيل ألياف العارضة في جهة وتتقلص في الأخرى، فينشأ فيها إجهاد __ناظمي__ معدوم على المحور.
      - formula: σ = Mf_max / W ≤ R_p
        symbols:
          W: مديول الانحناء، وهو في العمود المملوء __πd³/32__.
  - title: تطبيق
    questions:
      - bending: 160
        supports: 0 120
        loads: [600 N at 40, 300 N at 160]
        diameter: 14
        Re: 300
        safety: 3
