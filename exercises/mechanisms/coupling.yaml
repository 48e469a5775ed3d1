title: قارنة بقرصين
text: يصل القرصان ② و③ العمود ① بالعمود ④، ويوسطهما بروز في القرص ② يدخل في تجويف القرص ③.
assembly:
  parts:
    1:
      name: العمود المحرك
      shape:
        - 0..16 d28
        - 16..52 d20
    2:
      name: القرص الأيسر
      shape:
        - 16..42 d20..38
        - 42..52 d20..70
        - 52..56 d20..44
    3:
      name: القرص الأيمن
      shape:
        - 52..57 d44..70
        - 57..64 d20..70
        - 64..94 d20..38
    4:
      name: العمود المستقبل
      shape:
        - 59..94 d20
        - 94..110 d28
    5:
      name: خابور المحرك
      shape: key 23..45 y6,5..12,5
    6:
      name: خابور المستقبل
      shape: key 66..88 y6,5..12,5
  conditions:
    JA:
      between: 1@52 to 4@59
      purpose: يمنع تلامس طرفي العمودين، فيلتصق القرصان ② و③ تماما.
      sizes:
        A1: 0/-0,3
        A2: ±0,1
        A3: ±0,1
        A4: 0/-0,3
    JB:
      between: 2@56 to 3@57
      purpose: يمنع بروز التوسيط من بلوغ قاع التجويف.
      sizes:
        B2: 0/-0,2
        B3: +0,2/0
questions:
  - chain: JA
    ask: [purpose, chain, equation, result]
  - chain: JA
    text: غيّر المصمم قيمة الشرط. احسب البعد A1 من جديد.
    ask: [result]
    sizes:
      JA: min 6
      A1: "?"
