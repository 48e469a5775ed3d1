title: عمود بين مدحرجتين
text: يدور العمود ③ في الهيكل ① على المدحرجتين ② و④، ويغلق الغطاء ⑤ الهيكل.
assembly:
  parts:
    1:
      name: الهيكل
      shape:
        - 0..10 d32..72
        - 10..96 d52..72
    2:
      name: المدحرجة اليسرى
      shape: bearing 10..25 d25..52
    3:
      name: العمود
      shape:
        - -22..10 d22
        - 10..25 d25
        - 25..73 d31
        - 73..87 d25
    4:
      name: المدحرجة اليمنى
      shape: bearing 73..88 d25..52
    5:
      name: الغطاء
      shape:
        - 88,5..96 d43..52
        - 96..103 d72
  conditions:
    JA:
      between: 4@88 to 5@88,5
      purpose: يترك للعمود ③ مجالا للتمدد، فلا يضغط الغطاء ⑤ على المدحرجتين.
      sizes:
        A1: +0,1/0
        A2: 0/-0,12
        A3: ±0,05
        A4: 0/-0,12
        A5: ±0,05
questions:
  - chain: JA
    ask: [purpose, chain, equation, result]
  - chain: JA
    text: غيّر المصمم قيمة الشرط. احسب البعد A3 من جديد.
    ask: [result]
    sizes:
      JA: ±0,3
      A3: "?"
