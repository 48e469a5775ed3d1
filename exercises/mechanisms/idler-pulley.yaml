title: بكرة حرة على محور ثابت
text: تدور البكرة ② حول المحور ①، وهو مشدود على الحامل ④ بالصامولة ⑤.
assembly:
  parts:
    1:
      name: المحور
      shape:
        - 2..10 d34
        - 10..52 d18
        - 52..64 d12
        - thread 64..82 d12
    2:
      name: البكرة
      shape: outline 14 9; 50 9; 50 27; 42 27; 36 18; 28 18; 22 27; 14 27
    3:
      name: حلقة الاحتكاك
      shape: washer 10..14 d18..30
    4:
      name: الحامل
      shape: 52..68 d12..58
    5:
      name: الصامولة
      shape: nut 68..78 d12..22
  conditions:
    JA:
      between: 2 to 4
      purpose: يضمن دوران البكرة ② بحرية، دون أن تنحصر بين الحلقة ③ والحامل ④.
      sizes:
        A1: +0,2/0
        A2: ±0,1
        A3: 0/-0,1
    JB:
      between: 5@78 to 1@82
      purpose: يضمن بروز اللولب من الصامولة ⑤، فتعمل كل أسنانها.
      sizes:
        B1: ±0,3
        B4: ±0,2
        B5: 0/-0,4
questions:
  - chain: JA
    ask: [purpose, chain, equation, result]
  - chain: JA
    text: غيّر المصمم قيمة الشرط. احسب البعد A1 من جديد.
    ask: [result]
    sizes:
      JA: ±0,3
      A1: "?"
