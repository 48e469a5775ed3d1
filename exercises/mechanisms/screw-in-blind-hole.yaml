title: برغي في ثقب غير نافذ
text: يشد البرغي ① الغطاء ③ على الهيكل ④.
assembly:
  parts:
    1:
      name: البرغي
      shape:
        - hex 0..8 d22
        - 8..18 d12
        - thread 18..43 d12
    2:
      name: الحلقة
      shape: washer 8..10,5 d13..26
    3:
      name: الغطاء
      shape: 10,5..24,5 d14..44
    4:
      name: الهيكل
      shape:
        - thread 24,5..49,5 d12..50
        - 49,5..62 d50
  conditions:
    JA:
      between: 1@43 to 4@49,5
      purpose: يمنع البرغي ① من بلوغ قاع الثقب قبل أن يشد الغطاء ③.
      sizes:
        A1: ±0,5
        A2: ±0,2
        A3: ±0,2
        A4: +1/0
questions:
  - chain: JA
    ask: [purpose, chain, equation, result]
  - chain: JA
    text: غيّر المصمم قيمة الشرط. احسب البعد A4 من جديد.
    ask: [result]
    sizes:
      JA: min 3
      A4: "?"
