title: عجلة مسننة مثبتة بصامولة
text: ينقل الخابور ③ الحركة من العمود ① إلى العجلة ②، وتشدها الصامولة ⑤ على كتف العمود.
assembly:
  parts:
    1:
      name: العمود
      shape:
        - 0..24 d34
        - 24..58 d24
        - thread 58..82 d16
    2:
      name: العجلة المسننة
      shape:
        - 24..60 d24..42
        - gear 30..52 d42..76
    3:
      name: الخابور
      shape: key 31..52 y8..15
    4:
      name: الحلقة
      shape: washer 60..64 d17..38
    5:
      name: الصامولة
      shape: nut 64..77 d16..28
  conditions:
    JA:
      between: 1@58 to 4@60
      purpose: يضمن أن تضغط الحلقة ④ على العجلة ② لا على العمود ①، فيتم التثبيت المحوري.
      sizes:
        A1: 0/-0,2
        A2: ±0,1
    JB:
      between: 5@77 to 1@82
      purpose: يضمن بروز اللولب من الصامولة ⑤، فتعمل كل أسنانها.
      sizes:
        B1: ±0,3
        B2: ±0,1
        B4: ±0,2
        B5: 0/-0,4
questions:
  - chain: JB
    ask: [purpose, chain, equation, result]
  - chain: JB
    text: غيّر المصمم قيمة الشرط. احسب البعد B1 من جديد.
    ask: [result]
    sizes:
      JB: ±1
      B1: "?"
