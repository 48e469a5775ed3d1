title: مدحرجة تحجزها حلقة مرنة
text: تستند المدحرجة ② إلى كتف العمود ①، وتمنعها الحلقة المرنة ③ من الخروج.
assembly:
  parts:
    1:
      name: العمود
      shape:
        - 0..24 d38
        - 24..54 d30
    2:
      name: المدحرجة
      shape: bearing 24..40 d30..62
    3:
      name: الحلقة المرنة
      shape: circlip 40,2..41,7 d27..38
    4:
      name: الهيكل
      shape:
        - 14..24 d54..78
        - 24..48 d62..78
  conditions:
    JA:
      between: 2 to 3
      purpose: يسمح بتركيب الحلقة المرنة ③ في مجراها بعد وضع المدحرجة ②.
      sizes:
        A1: ±0,05
        A2: 0/-0,12
        A3: 0/-0,06
questions:
  - chain: JA
    ask: [purpose, chain, equation, result]
  - chain: JA
    text: غيّر المصمم قيمة الشرط. احسب البعد A1 من جديد.
    ask: [result]
    sizes:
      JA: +0,3/0
      A1: "?"
