title: لسان في مجرى
text: ينزلق لسان الزالق ② في مجرى القاعدة ①، ويستند الزالق إلى سطحها العلوي.
assembly:
  axis: vertical
  parts:
    1:
      name: القاعدة
      shape:
        - 0..12 y0..70
        - 12..30 y0..23
        - 12..30 y47..70
    2:
      name: الزالق
      shape:
        - 14..30 y23..47
        - 30..42 y6..64
  conditions:
    JA:
      between: 1 to 2
      purpose: يمنع اللسان من ملامسة قاع المجرى، فيستند الزالق ② إلى كتفيه.
      sizes:
        A1: +0,2/0
        A2: ±0,1
questions:
  - chain: JA
    ask: [purpose, chain, equation, result]
  - chain: JA
    text: غيّر المصمم قيمة الشرط. احسب البعد A1 من جديد.
    ask: [result]
    sizes:
      JA: ±0,3
      A1: "?"
