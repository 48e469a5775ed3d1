title: دحروج على شوكة
text: يدور الدحروج ② مع وسادته ⑥ حول المحور ③، بين حلقتي الاحتكاك ④ و⑤.
assembly:
  parts:
    1:
      name: الشوكة
      shape:
        - outline 0 7; 10 7; 10 30; 51 30; 51 7; 61 7; 61 39; 0 39
        - 0..10 y-17..-7
        - 51..61 y-17..-7
    2:
      name: الدحروج
      shape: outline 13 10; 47 10; 47 22; 44 25; 16 25; 13 22
    3:
      name: المحور
      shape: -3..64 d14
    4:
      name: الحلقة اليسرى
      shape: washer 10..13 d14..30
    5:
      name: الحلقة اليمنى
      shape: washer 47..50 d14..30
    6:
      name: الوسادة
      shape: bush 16..44 d14..20
  conditions:
    JA:
      between: 5 to 1
      purpose: يضمن دوران الدحروج ② بحرية بين فكي الشوكة ①.
      sizes:
        A1: +0,3/0
        A2: ±0,1
        A4: ±0,05
        A5: ±0,05
questions:
  - chain: JA
    ask: [purpose, chain, equation, result]
  - chain: JA
    text: غيّر المصمم قيمة الشرط. احسب البعد A1 من جديد.
    ask: [result]
    sizes:
      JA: +0,4/-0,2
      A1: "?"
