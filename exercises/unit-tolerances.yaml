title: التفاوتات والتوافقات
style: iq
numbering: sections
cover:
  subtitle: وحدة تدريبية للدراسة الذاتية
  note: أجب عن كل اختبار ذاتي قبل أن تتابع، ثم راجع جوابك.
contents: true
exercises:
  - title: المقدمة
    english: Introduction
    questions:
      - lesson: |
          تتوقف جودة الماكنة وكلفتها على دقة صنع أجزائها. و**الدقة** (Precision) هي مقدار الضبط الذي يحتاج إليه الجزء ليؤدي وظيفته. وسطوح الجزء نوعان:
          - **سطوح متداخلة** (Mating Surfaces) تلامس أجزاء أخرى، فتُشغَّل بعناية، وقد يصغر تفاوتها إلى أجزاء دقيقة جدا من المليمتر.
          - **سطوح غير متداخلة** لا تلامس شيئا، فتُترك كما خرجت من السباكة، ويتراوح تفاوتها بين 0.254 mm في الأجزاء الصغيرة و25 mm في الكبيرة.
          ولأن المقاس المطلق لا يمكن إنتاجه، يُسمح لكل مقاس بتغير محدود يسمى **التفاوت**.
      - question: لماذا تحتاج السطوح المتداخلة إلى دقة أعلى من غيرها؟
        answer: لأنها تلامس أجزاء أخرى، فيتوقف عليها التركيب والحركة.
        self-test: true

  - title: مصطلحات التفاوت
    english: Terms
    questions:
      - table:
          - المصطلح | معناه
          - البعد (Dimension) | صفة هندسية تُقاس، كالقطر والطول والزاوية
          - المقاس (Size) | القيمة العددية للبعد
          - المقاس الأساسي (Basic Size) | المقاس الذي يُحسب منه الحدان
          - حدود المقاس (Limits) | أكبر مقاس مقبول وأصغر مقاس مقبول
          - التفاوت (Tolerance) | الفرق بين الحدين، ويُكتب بلا إشارة
          - خط الصفر (Zero Line) | خط يمثل المقاس الأساسي، فما فوقه موجب وما تحته سالب
          - الانحراف (Deviation) | حد المقاس ناقصا المقاس الأساسي، وهو علوي أو سفلي
          - الانحراف الأساسي | أقرب الانحرافين إلى خط الصفر، وبه يتعين موقع المنطقة
          - منطقة التفاوت (Zone) | الشريط المحصور بين خطي الحدين
      - chart: size-terms
        caption: مصطلحات التفاوت
      - formula: L_max = L + ES
      - formula: L_min = L + EI
      - formula: T = L_max - L_min
        symbols:
          L: المقاس الأساسي، ومنه يُحسب الحدان الأعلى والأدنى.
          ES: الانحراف العلوي، بإشارته.
          EI: الانحراف السفلي، بإشارته.
          T: التفاوت.
      - heading: درجة التفاوت
        english: Grade
      - lesson: كلما صغر رقم الدرجة ضاق التفاوت وارتفعت الدقة والكلفة. فالدرجات من 01 إلى 5 دقيقة، ومن 6 إلى 10 متوسطة، ومن 11 فصاعدا خشنة.
      - chart: grades
        caption: اتساع التفاوت مع درجته
      - question: ما الفرق بين التفاوت والانحراف؟
        answer: التفاوت فرق بين الحدين ولا إشارة له، والانحراف فرق بين أحد الحدين والمقاس الأساسي وله إشارة.
        self-test: true

  - title: تثبيت التفاوت على الرسم
    english: Tolerance Fixing
    questions:
      - lesson: |
          يُسجَّل التفاوت على الرسم ليعرف المشغل حدوده، وله طريقتان:
          - **بالأرقام:** يُكتب المقاس الأساسي وبعده الانحرافان. فإن تساويا في المقدار واختلفا في الإشارة كُتبا مرة واحدة، مثل 50 ±0.13. والتفاوت **أحادي الاتجاه** (Unilateral) إذا كان أحد انحرافيه صفرا، مثل 60 +0.2/0، و**ثنائي الاتجاه** (Bilateral) في غير ذلك.
          - **بالرموز:** يُكتب بعد المقاس حرف الموقع ورقم الدرجة، مثل 60 H8 و55 E9 و33 C11 و40 K6، ويُقرأ الانحرافان من جداول ISO. الحرف الكبير للثقب والصغير للعمود.
      - question: ما نوعا التفاوت من حيث الاتجاه؟
        answer:
          - أحادي الاتجاه، وأحد انحرافيه صفر.
          - ثنائي الاتجاه، وليس في انحرافيه صفر.
        self-test: true
      - size: 80 +0.075/-0.125
        worked: true
      - size: {nominal: 125, max: 125.035, tolerance: 0.024}
        worked: true
      - size: 40 N7
        worked: true
      - question: ماذا يعني كل جزء في الرمز 55 E9؟
        answer: العدد 55 هو المقاس الأساسي، والحرف E موقع منطقة تفاوت ثقب، والرقم 9 درجة التفاوت.
        self-test: true

  - title: التفاوتات المتراكمة
    english: Cumulative Tolerances
    questions:
      - lesson: إذا وُضعت الأبعاد واحدا بعد آخر، خضعت المسافة بين طرفيها لتفاوتاتها جميعا. ويُتجنب ذلك بإسناد الأبعاد كلها إلى وجه واحد (Base Line Dimensioning).
      - cumulative: 20 ±0.1; 30 ±0.1; 25 ±0.1
        worked: true
      - question: كيف نمنع تراكم التفاوتات؟
        answer: نقيس الأبعاد كلها من خط أساس واحد.
        self-test: true

  - title: التوافق وأنواعه
    english: Fits
    questions:
      - lesson: |
          **التوافق** هو العلاقة بين مقاسي ثقب وعمود يُركَّبان معا، وهو ثلاثة أنواع:
          - **خلوصي** (Clearance Fit): لا يزيد العمود على الثقب أبدا، فيتحرك فيه.
          - **تداخلي** (Interference Fit): لا يقل العمود عن الثقب أبدا، فيُركَّب بالضغط أو بتسخين الجزء الخارجي.
          - **انتقالي** (Transition Fit): تتقاطع منطقتا التفاوت، فينتج خلوص أو تداخل بحسب القطعتين.
      - chart: fit-types
        caption: أنواع التوافق
      - question: عرّف التوافق.
        answer: هو العلاقة بين مقاس ثقب ومقاس عمود يُركَّب فيه، ولهما مقاس أساسي واحد.
        self-test: true
      - question: اذكر أنواع التوافق.
        answer: الخلوصي، والانتقالي، والتداخلي.
        self-test: true

  - title: حساب الخلوص والتداخل
    questions:
      - formula: C_max = D_max - d_min
      - formula: C_min = D_min - d_max
      - formula: I_max = d_max - D_min
      - formula: I_min = d_min - D_max
        symbols:
          C: الخلوص.
          I: التداخل.
          D: مقاس الثقب.
          d: مقاس العمود.
      - chart: hole-zones
        caption: مواقع مناطق تفاوت الثقوب
      - chart: shaft-zones
        caption: مواقع مناطق تفاوت الأعمدة
      - question: كيف نحصل على أكبر خلوص وعلى أكبر تداخل؟
        answer:
          - أكبر خلوص هو أكبر ثقب ناقصا أصغر عمود.
          - أكبر تداخل هو أكبر عمود ناقصا أصغر ثقب.
        self-test: true

  - title: أنظمة التوافق
    english: Systems of Fit
    questions:
      - lesson: |
          - في **نظام الثقب الأساسي** (Hole Basis) يبقى الثقب في الموقع H ويتغير العمود، مثل 65 H7/g6 و60 H7/k6 و75 H7/p6.
          - في **نظام العمود الأساسي** (Shaft Basis) يبقى العمود في الموقع h ويتغير الثقب، مثل 60 R7/h6.
      - chart: systems
        caption: نظاما التوافق
      - question: كيف تعرف نظام التوافق من رمزه؟
        answer: الحرف H يدل على نظام الثقب الأساسي، والحرف h يدل على نظام العمود الأساسي.
        self-test: true

  - title: تثبيت التوافق على الرسم
    questions:
      - chart: designation
        text: يجمع رمز التوافق المقاس المشترك ورمزي الجزأين، والثقب أولا دائما.
        caption: أجزاء رمز التوافق
      - question: بأي ترتيب تُكتب أجزاء رمز التوافق؟
        answer: المقاس الأساسي المشترك، ثم رمز الثقب، ثم رمز العمود.
        self-test: true
      - fit: {hole: 140 +0.24/+0.125, shaft: 140 +0.06/0}
        ask: [type, clearances]
        worked: true
      - fit: 35 H9/d9
        ask: [type, clearances, system]
        worked: true
      - fit: 60 R7/h6
        ask: [type, clearances, system, zones]
        worked: true

  - title: أسئلة للتدريب
    questions:
      - size: [60 H8, 33 C11, 40 K6]
        deviations: given
      - cumulative: 15 +0.2/0; 40 ±0.15; 20 0/-0.1
      - fit: 60 H7/k6
        ask: [type, clearances, system]
      - fit: 75 H7/p6
        ask: [type, clearances, zones]

  # Three cells of the unit's hole table are misprinted, and its rows are out of line; these come from ISO 286.
  - title: جدول الثقوب
    english: ISO 286
    questions:
      - iso-table: A11 B11 C11 D10 E6 E7 E9 E11 E12 E13 F6 F7 F8 G6 G7 G8 H6 H7 H8 H9 H10 H11 J6 J7 J8 JS6 JS7 K6 K7 K8 M6 M7 N6 N7 P7 R7
        sizes: 3..400
  - title: جدول الأعمدة
    english: ISO 286
    questions:
      - iso-table: a11 c11 d9 d10 e8 f6 f7 g6 h5 h6 h7 h8 h9 h11 j6 js6 k5 k6 m6 n6 p6 r6 s6 u6
        sizes: 3..400
