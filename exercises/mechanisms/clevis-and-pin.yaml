title: مفصل بشوكة ومحور
text: تتأرجح الذراع ② بين فكي الشوكة ① حول المحور ③، الذي تحجزه الحلقة المرنة ⑤.
assembly:
  parts:
    1:
      name: الشوكة
      shape:
        - outline 8 8; 20 8; 20 26; 45 26; 45 8; 57 8; 57 36; 42 36; 42 44; 23 44; 23 36; 8 36
        - 8..20 y-18..-8
        - 45..57 y-18..-8
    2:
      name: الذراع
      shape:
        - 20..44 y8..18
        - outline 20 -8; 44 -8; 44 -20; 39 -25; 39 -32; 25 -32; 25 -25; 20 -20
    3:
      name: المحور
      shape:
        - 2..8 d24
        - 8..68 d16
    4:
      name: الحلقة
      shape: washer 57..60 d16..28
    5:
      name: الحلقة المرنة
      shape: circlip 60,5..61,5 d14..22
  conditions:
    JA:
      between: 2@44 to 1@45
      purpose: يضمن تأرجح الذراع ② بحرية بين فكي الشوكة ①.
      sizes:
        A1: +0,2/0
        A2: 0/-0,2
    JB:
      between: 4 to 5
      purpose: يسمح بتركيب الحلقة المرنة ⑤ في مجراها.
      sizes:
        B1: ±0,1
        B3: +0,2/0
        B4: ±0,1
        B5: 0/-0,06
questions:
  - chain: JB
    ask: [purpose, chain, equation, result]
  - chain: JB
    text: غيّر المصمم قيمة الشرط. احسب البعد B3 من جديد.
    ask: [result]
    sizes:
      JB: +0,5/-0,2
      B3: "?"
