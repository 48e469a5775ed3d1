title: خابور في مجراه
text: يستند الخابور ② إلى قاع مجراه في العمود ①. تُقاس الأبعاد هنا في اتجاه القطر.
assembly:
  axis: vertical
  parts:
    1:
      name: العمود
      shape: pin 12..42 y0..78
    2:
      name: الخابور
      shape: key 38..45 y24..54
    3:
      name: الصرة
      shape:
        - 0..12 y16..62
        - 45,3..56 y16..62
  conditions:
    JA:
      between: 2 to 3
      purpose: يسمح بإدخال الصرة ③ دون أن تنحصر على ظهر الخابور ②.
      sizes:
        A1: 0/-0,2
        A2: 0/-0,09
        A3: +0,2/0
questions:
  - chain: JA
    ask: [purpose, chain, equation, result]
  - chain: JA
    text: غيّر المصمم قيمة الشرط. احسب البعد A3 من جديد.
    ask: [result]
    sizes:
      JA: +0,4/0
      A3: "?"
