# Every key of the file format: [type, Arabic title, description]. `tamrin schema` and the studio's forms come from here.
# A type is prose, line, value (technical), flag, file, `one of …`, `some of …`, `list of TYPE`, `map of TYPE`,
# the name of a group, or several of these with ` or ` between. A leading * marks a key that a form always shows.
# `text` and `caption` are quoted so that their rows are not read as a teacher's prose.
groups:
  document:
    "*title": [line, العنوان, The title of the document.]
    style: [one of dz iq, النمط, Algerian or Iraqi terms and decimal mark.]
    header: [header, رأس الورقة, What stands above the title.]
    cover: [flag or cover, الغلاف, A cover page.]
    contents: [flag, الفهرس, A table of contents.]
    resources: [flag, ملف الموارد, Gathers the ISO excerpts on one page.]
    numbering: [one of exercises bac sections, الترقيم, How exercises and questions are numbered.]
    paper: [one of a4 a5 a3 letter, الورق, The paper size.]
    columns: [one of 1 2, الأعمدة, The number of columns.]
    font: [value, الخط, "naskh, amiri, or a family from --font-path."]
    digits: [one of western eastern, الأرقام, The digits of computed numbers.]
    js: [one of exact rounded, حساب js, Whether an odd tolerance is lowered before js halves it.]
    words: [map of line, العبارات البديلة, Words of the style to replace.]
    format: [one of 1, صيغة الملف, The version of the file format.]
    exercises: [list of exercise, التمارين, The exercises. A file with one may put its keys at the top instead.]
  exercise:
    "*title": [line, العنوان, The heading of the exercise.]
    "text": [prose, نص التمرين, What comes before the questions.]
    english: [value, المصطلح الإنجليزي, An English term beside the heading.]
    year: [line, الدورة, The year of the exam.]
    topic: [line, الموضوع, The topic of the exam.]
    number: [value, الرقم, "Its number, from which counting goes on."]
    points: [value, مجموع النقاط, The expected total of points.]
    figure: [file or figure, الصورة, An image.]
    assembly: [one of MECHANISMS or assembly or value, الرسم التجميعي, "A mechanism of the library, a description, or another document."]
    vary: [map of value or list of value, المتغيرات, "Variables for class sets, such as 18..50 step 2 or g6 | k6."]
    require: [list of value or value, شروط المتغيرات, Comparisons that every variant must satisfy.]
    include: [value, ضم ملف, Another document whose exercises are set here.]
    questions: [list of question, الأسئلة, The questions.]
  header:
    "*school": [line, المؤسسة, The school.]
    "*class": [line, القسم, The class.]
    "*subject": [line, المادة, The subject.]
    "*duration": [line, المدة, The time allowed.]
    year: [line, السنة الدراسية, The school year.]
    logo: [file, الشعار, The school's logo.]
    name-line: [flag, سطر الاسم, A line for the pupil's name.]
  cover:
    "*subtitle": [line, العنوان الفرعي, A line under the title.]
    "*note": [prose, ملاحظة, A note at the foot of the cover.]
  figure:
    "*file": [file, الملف, "A PNG, JPEG, SVG or PDF file."]
    "*caption": [line, التعليق, A numbered caption.]
    "*width": [value, العرض بالمليمتر, Its width on the page.]
    page: [value, الصفحة, The page of a PDF.]
    crop: [value, القص, "left..right top..bottom, in pixels."]
  assembly:
    axis: [one of horizontal vertical, المحور, The direction of the axis.]
    parts: [map of part, القطع, "The parts, by number."]
    image: [file, الصورة, Your own drawing.]
    page: [value, الصفحة, The page of a PDF.]
    crop: [value, القص, "left..right top..bottom, in pixels."]
    faces: [list of face, الوجوه, The faces that are marked on the image.]
    conditions: [map of value or condition, الشروط, "The conditions, such as JA: 2@50 to 4@52."]
  part:
    "*name": [line, الاسم, Its name in the parts list.]
    "*shape": [value or list of value, الشكل, "Its pieces, such as 10..52 d18."]
    cut: [flag, التهشير, Whether it is hatched.]
  face:
    "*x": [value, x, Pixels from the left.]
    "*y": [value, y, Pixels from the top.]
    "*parts": [value or list of value, القطع, The parts that meet there.]
  condition:
    "*between": [value, الوجهان, "Its two faces, such as 2@50 to 4@52."]
    "*purpose": [prose, الوظيفة, What it is for.]
    sizes: [map of value, الأبعاد, The sizes that a question takes by default.]
  quantities:
    "*nominal": [value, البعد الاسمي, The nominal size.]
    "*upper": [value, الانحراف الأقصى, The upper deviation.]
    "*lower": [value, الانحراف الأدنى, The lower deviation.]
    "*max": [value, البعد الأقصى, The largest size.]
    "*min": [value, البعد الأدنى, The smallest size.]
    "*tolerance": [value, مجال السماح, The tolerance.]
  pair:
    "*hole": [value or quantities, الجوف, The size of the hole.]
    "*shaft": [value or quantities, العمود, The size of the shaft.]
  choice:
    "*label": [line, القطر, What the row is called.]
    "*use": [one of large-play turning guiding hand mallet pressed shrunk or value, الاستعمال, What the fit is for.]
    fit: [value, التوافق, "The fit itself, such as H7/f7."]
    size: [value, البعد الاسمي, The nominal size.]
    clearance: [value, مجال الخلوص, "The wanted clearance, such as 0,005..0,045."]
    type: [one of clearance transition interference, النوع, The type to print.]
  classes:
    "*classes": [value or list of value, الأصناف, The tolerance classes.]
    "*sizes": [value, مجال الأبعاد, "The range of sizes, such as 10..80."]

# The keys of every question.
shared:
  "*points": [value or list of value, النقاط, "Its points, or a mark for each step."]
  "text": [prose, نص السؤال, Replaces the generated prompt.]
  lines: [value, عدد الأسطر, The number of dotted lines.]
  figure: [file or figure, الصورة, An image.]
  worked: [flag, مثال محلول, Solved in the blank too.]
  self-test: [flag, اختبار ذاتي, Boxed and numbered as a self-test.]
  number: [value, الرقم, "Its number, from which counting goes on."]
  want: [value or list of value, النتيجة المطلوبة, The outcome that a variant must have.]

# Each kind starts with its own key. `example` is what the studio adds.
kinds:
  - example: {fit: Ø20 H7/g6}
    "*fit": [value or pair, توافق, "A fit such as 20 H7/g6, or a hole and a shaft."]
    "*ask": [some of limits clearances type system zones, المطلوب, The parts that are asked.]
    "*deviations": [one of given table, الانحرافات, "Given, or read from an ISO excerpt."]
    working: [one of deviations limits, طريقة الحساب, What the clearances are worked from.]
    unit: [one of mm um, الوحدة, The unit of the working.]
  - example: {size: "28 +0,4/-0,2"}
    "*size": [value or quantities or list of value or quantities, بعد بسماح, "A toleranced size, several, or a few of its quantities."]
    "*ask": [some of values notation zone, المطلوب, The parts that are asked.]
    deviations: [one of given table, الانحرافات, "Given, or read from an ISO excerpt."]
  - example: {chain: JA = A1 - A2, sizes: {A1: "30 ±0,1", A2: "28 ±0,2"}}
    "*chain": [value, سلسلة أبعاد, "An equation, or a condition of the exercise's assembly."]
    "*sizes": [map of value, الأبعاد, The known sizes by name; ? marks the unknown.]
    "*ask": [some of purpose chain equation result, المطلوب, The parts that are asked.]
    through: [value or list of value, المرور بالقطع, Parts that the chain must pass through.]
    drawing: [flag, إظهار الرسم, Whether the assembly is drawn again.]
  - example: {material: 35 Cr Mo 4}
    "*material": [value, تعيين مادة, A material designation.]
  - example: {choose-fit: [{label: Ø1, use: turning}]}
    "*choose-fit": [list of choice or choice, اختيار توافق, A table of diameters and their fits.]
    ask: [some of fit type, المطلوب, The columns that are asked.]
  - example: {question: ما وظيفة الشرط؟, answer: تفادي الاحتكاك.}
    "*question": [prose, سؤال كتابي, The prompt.]
    "*answer": [prose or list of line, الجواب, "The answer, or the right choices."]
    choices: [list of line, الاختيارات, The choices.]
  - example: {lesson: يسمى الفرق بين الحدين __مجال السماح__.}
    "*lesson": [prose, فقرة درس, "Prose, with __gaps__."]
  - example: {table: [التوافق | نوعه, H7/g6 | __خلوصي__]}
    "*table": [prose or list of line or list of line, جدول, "Rows of cells, with | between them."]
    header: [flag, الصف الأول عنوان, Whether the first row is a header.]
  - example: {reading: vernier, value: "21,45"}
    "*reading": [one of rule vernier micrometer dial, قراءة جهاز, The instrument.]
    "*value": [value, القراءة, "What it shows, in mm."]
    "*resolution": [value, الدقة, "Its resolution, in mm."]
    zero-error: [value, الخطأ الصفري, What it shows when closed.]
  - example: {gauge: 25 H7, parts: "24,99 25,01"}
    "*gauge": [value, معيار حدي, The size to gauge.]
    "*parts": [value or list of value, القطع المقيسة, Measured sizes.]
    for: [one of hole shaft, المفحوص, What is gauged.]
    type: [one of plug snap ring, نوع المعيار, The form of the gauge.]
    tolerance: [value, سماح المعيار, A percentage of the work's tolerance.]
    wear: [value, سماح التآكل, A percentage of the work's tolerance.]
  - example: {roughness: turning, feed: "0,25", nose-radius: "1,2"}
    "*roughness": [one of turning milling profile sine, خشونة, What the roughness is worked from.]
    feed: [value, التغذية, "In mm per turn, or per tooth."]
    nose-radius: [value, نصف قطر رأس الأداة, In mm.]
    ratio: [value, نسبة الحقيقية إلى المثالية, Actual over ideal roughness.]
    Ra: [value, الخشونة المطلوبة, "In µm, to work backwards from."]
    diameter: [value, قطر الفريزة, In mm.]
    teeth: [value, عدد الأسنان, Of the cutter.]
    direction: [one of up down, اتجاه التفريز, Up or down milling.]
    heights: [value or list of value, الارتفاعات, "In µm, with spaces between."]
    amplitude: [value, السعة, In µm.]
    ask: [some of Ra Rq Rz Hmax, المطلوب, The parameters that are asked.]
  - example: {cumulative: ["20 ±0,1", "30 ±0,1"]}
    "*cumulative": [list of value or value, تراكم السماحات, Successive sizes.]
  - example: {iso-table: H7 g6, sizes: 10..50}
    "*iso-table": [value or list of value or classes, جدول الانحرافات, Tolerance classes.]
    "*sizes": [value, مجال الأبعاد, "The range of sizes, such as 10..80."]
  - example: {chart: size-terms}
    "*chart": [one of CHARTS, شكل توضيحي, A named chart.]
    "*gaps": [flag, فراغات, The pupil writes its terms in.]
    "caption": [line, التعليق, A numbered caption.]
  - example: {formula: T = L_max - L_min}
    "*formula": [value, قانون, "A boxed formula, with / ^ _ and sqrt."]
    "*symbols": [map of line, الرموز, The meaning of each symbol.]
  - example: {heading: عنوان فرعي}
    "*heading": [line, عنوان فرعي, The title of a section.]
    english: [value, المصطلح الإنجليزي, An English term beside it.]

# What the studio calls each choice.
labels:
  {
    dz: جزائري, iq: عراقي, exercises: تمارين, bac: بكالوريا, sections: أقسام درس, western: "123", eastern: ١٢٣, exact: مضبوط, rounded: مقرب,
    horizontal: أفقي, vertical: شاقولي, given: معطاة, table: من الجدول, deviations: بالانحرافات, limits: الحدود, clearances: الخلوصان, type: النوع,
    system: النظام, zones: مناطق السماح, mm: مليمتر, um: ميكرومتر, values: القيم, notation: الكتابة على الرسم, zone: منطقة السماح, purpose: الوظيفة,
    chain: السلسلة, equation: المعادلة, result: الحساب, fit: التوافق, clearance: خلوصي, transition: ترددي, interference: بالشد,
    large-play: خلوص كبير, turning: دوران أو خراطة, guiding: توجيه دقيق, hand: باليد, mallet: بالمطرقة, pressed: بالضغط, shrunk: بالتمدد,
    rule: مسطرة, vernier: قدم قنوية, micrometer: ميكرومتر, dial: مقارن, hole: جوف, shaft: عمود, plug: سدادي, snap: فكي, ring: حلقي,
    milling: تفريز, profile: ارتفاعات مقيسة, sine: دالة جيبية, up: للأعلى, down: للأسفل,
    hole-zones: وضعيات الأجواف, shaft-zones: وضعيات الأعمدة, grades: الدرجات, hole-basis: نظام الجوف, shaft-basis: نظام العمود, systems: النظامان,
    fit-types: أنواع التوافق, size-terms: مصطلحات البعد, designation: تعيين التوافق, condition: سهم الشرط, surface: مصطلحات السطح,
    caliper: أجزاء القدم القنوية, principal-fits: التوافقات الرئيسية,
  }
