title: عمود على وسادتين بكتف
text: يدور العمود ① في الوسادتين ③ و④ المحشورتين في الهيكل ②، وتحد الحلقة ⑤ من انتقاله.
assembly:
  parts:
    1:
      name: العمود
      shape:
        - 0..14 d36
        - 14..73 d22
        - thread 73..94 d14
    2:
      name: الهيكل
      shape: 18..68 d30..58
    3:
      name: الوسادة اليسرى
      shape:
        - bush 14..18 d22..40
        - 18..36 d22..30
    4:
      name: الوسادة اليمنى
      shape:
        - 50..68 d22..30
        - bush 68..72 d22..40
    5:
      name: حلقة الإسناد
      shape: washer 73..78 d14..38
    6:
      name: الصامولة
      shape: nut 78..89 d14..25
  conditions:
    JA:
      between: 4 to 5
      purpose: يضمن دوران العمود ① بحرية بعد شد الصامولة ⑥.
      sizes:
        A1: +0,2/0
        A2: ±0,1
        A3: 0/-0,1
        A4: 0/-0,1
questions:
  - chain: JA
    ask: [purpose, chain, equation, result]
  - chain: JA
    text: غيّر المصمم قيمة الشرط. احسب البعد A1 من جديد.
    ask: [result]
    sizes:
      JA: +0,5/-0,2
      A1: "?"
