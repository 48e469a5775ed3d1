# The key is the corrected lesson, and the blank is its gapped twin.
# The lesson's own figures are lost: these are drawn to its equations and sizes.
title: الأبعاد الوظيفية وسلاسل الأبعاد
numbering: sections
header:
  subject: الهندسة الميكانيكية
exercises:
  - title: البعد الوظيفي
    questions:
      - heading: تعريف
      - lesson: |
          البعد الوظيفي هو __بعد يتوقف عليه عمل القطعة في الآلية__. ولأن وسائل التشغيل لا تعطي بعدا مضبوطا تماما، يُقبل البعد إذا وقع بين __حد أقصى وحد أدنى__.
      - heading: مركبات البعد الوظيفي
      - lesson: |
          - **البعد الاسمي:** __القيمة المرجعية المسجلة على الرسم، ومنها يُقاس الانحرافان__.
          - **مجال السماح:** __الفرق بين الحدين، وهو مقدار الخطأ المقبول في الصنع__.
      - heading: مميزات البعد الوظيفي
      - chart: size-terms
        gaps: true
      - size: 20 +0,2/-0,1
      - size:
          - 28 +0,4/-0,2
          - 30 +0,5/+0,2
          - 25 +0,3/-0,1

  - title: الشرط الوظيفي
    questions:
      - heading: المفهوم والتمثيل
      - lesson: |
          الشرط الوظيفي هو __مسافة لا بد منها بين سطحين__ حتى تُركَّب الآلية وتُفكَّك وتعمل، وأكثر ما يكون __خلوصا صغيرا__. يُمثَّل بسهم __ذي خطين__.
      - chart: condition
        gaps: true
      - heading: كيف تُستخرج السلسلة
      - lesson: |
          - نبدأ من __مبدأ سهم الشرط__، وننتهي عند __رأسه__.
          - ننتقل من قطعة إلى التي تليها عبر __سطح التلامس__ بينهما.
          - نختار أقصر طريق، فلا يكون للقطعة في السلسلة إلا __بعد واحد__.
          - الأبعاد التي في اتجاه الشرط __تُجمع__، والتي تعاكسه __تُطرح__.
          - يبلغ الشرط حده الأقصى إذا كانت الأبعاد المجموعة __قصوى__ والمطروحة __دنيا__.

  - title: استخراج سلسلة من ثلاثة أبعاد
    assembly:
      parts:
        1: {name: المحور, shape: [0..8 d32, 8..44 d18, 44..60 d12]}
        2: {name: الدحروج, shape: 12..42 d18..42}
        3: {name: الحامل, shape: 44..60 d12..46}
        4: {name: الحلقة, shape: washer 8..12 d18..30}
      conditions:
        أ: 2 to 3
    questions:
      - chain: أ

  # The lesson's second equation is garbled; it is read as أ = أ3 - أ5.
  - title: استخراج سلسلة من بعدين
    assembly:
      axis: vertical
      parts:
        3: {name: القاعدة, shape: [0..10 y0..66, 10..26 y0..20, 10..26 y46..66]}
        5: {name: الزالق, shape: [13..26 y20..46, 26..36 y6..60]}
      conditions:
        أ: 3 to 5
    questions:
      - chain: أ

  - title: التمرين الأول
    text: يشد البرغي ③ الغطاء ① على الهيكل ②.
    assembly:
      parts:
        1: {name: الغطاء, shape: 0..10 d18..52}
        2: {name: الهيكل, shape: [thread 10..66 d16..46, 66..76 d46]}
        3: {name: البرغي, shape: [hex -10..0 d28, 0..6 d16, thread 6..58 d16]}
      conditions:
        A: 3@58 to 2@66
        B: 1@10 to 3@58
    questions:
      - chain: A
        sizes:
          A1: 10 +0,3/-0,1
          A2: 56 ±0,1
          A3: 58 +0,5/-0,2
      - question: ماذا يحدث لو انعدم الشرط A؟
        answer: يبلغ البرغي ③ قاع الثقب قبل أن يلامس رأسه الغطاء ①، فلا يشده.
        lines: 3
      - chain: B
        sizes:
          B1: 10 +0,3/-0,1
          B3: 58 +0,5/-0,2
      - question: ما وظيفة الشرط B؟
        answer: يضمن دخول طول كاف من اللولب في الهيكل ②، فلا تتلف أسنانه عند الشد.
        lines: 3

  - title: التمرين الثاني
    text: تشد الصامولة ⑥ القطع ② و③ و④ على كتف العمود ①.
    assembly:
      parts:
        1: {name: العمود, shape: [0..14 d32, 14..42 d20, thread 42..63 d14]}
        2: {name: الترس, shape: gear 14..29 d20..56}
        3: {name: حلقة الفصل, shape: washer 29..32 d20..30}
        4: {name: المدحرجة, shape: bearing 32..44 d20..42}
        5: {name: الحلقة, shape: washer 44..47 d15..28}
        6: {name: الصامولة, shape: nut 47..58 d14..24}
      conditions:
        خ: 1@42 to 5@44
    questions:
      - chain: خ
        sizes:
          خ1: 28 +0,3/-0,1
          خ2: 15 ±0,1
          خ3: 3 +0,5/-0,2
          خ4: 12 +0,3/-0,1
      - question: ما العلاقة بين مجال سماح الشرط ومجالات سماح أبعاده؟
        answer: مجال سماح الشرط يساوي مجموع مجالات سماح أبعاد السلسلة كلها، المجموعة منها والمطروحة.
        lines: 3

  - title: التمرين الثالث
    text: تثبت الصامولة ④ البكرة ② واللجاف ⑥ على العمود ①.
    assembly:
      parts:
        1: {name: العمود, shape: [0..14 d32, 14..46 d20, thread 46..68 d14]}
        2:
          name: البكرة
          shape: outline 24 10; 49 10; 49 28; 44 28; 40 19; 33 19; 29 28; 24 28
        3: {name: الحلقة, shape: washer 49..52 d15..30}
        4: {name: الصامولة, shape: nut 52..63 d14..24}
        6: {name: اللجاف, shape: 14..24 d20..30}
      conditions:
        ج: 1@46 to 3@49
    questions:
      - chain: ج
        sizes:
          ج1: 32 ±0,1
          ج2: 25 +0,3/-0,1
          ج6: 10 +0,5/-0,1
      - question: لماذا لا يدخل سمك الحلقة ③ في هذه السلسلة؟
        answer: لأن الوجه الذي ينتهي عنده الشرط هو نفسه الوجه الذي يلامس البكرة ②، فلا نعبر الحلقة.
        lines: 3

  - title: "تطبيق: دحروج على شوكة"
    assembly: roller-on-fork
    questions:
      - {chain: JA, ask: [chain, equation]}

  - title: "تطبيق: زالق بمسطرة حجز"
    assembly: slide-and-keeper
    questions:
      - {chain: JA, ask: [chain, equation]}

  - title: "تطبيق: عمود بين مدحرجتين"
    assembly: two-bearings
    questions:
      - {chain: JA, ask: [chain, equation]}

  - title: "تطبيق: عمود على وسادتين"
    assembly: shouldered-bush
    questions:
      - {chain: JA, ask: [chain, equation]}
