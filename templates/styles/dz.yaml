# Algerian terms. Every word is listed here; `iq.yaml` and a document's `words` replace some.
# `{name}` in a word is another word, or a value that the question supplies.
decimal-mark: ","
working: deviations
interference: negative
fit-order: clearances type system

words:
  # The sheet
  key: التصحيح
  page: الصفحة {number} من {count}
  pupil-name: الاسم واللقب
  class: "القسم: {value}"
  subject: "المادة: {value}"
  year: "السنة الدراسية: {value}"
  duration: "المدة: {value}"
  total: "العلامة: ........ من {value}"
  points: ({value} ن)
  exercise: التمرين {number}
  ordinals: >-
    الأول | الثاني | الثالث | الرابع | الخامس | السادس | السابع | الثامن | التاسع | العاشر |
    الحادي عشر | الثاني عشر | الثالث عشر | الرابع عشر | الخامس عشر | السادس عشر | السابع عشر |
    الثامن عشر | التاسع عشر | العشرون
  example: مثال
  and: ، و
  then: ، ثم
  result: النتيجة
  conclusion: الاستنتاج
  from-table: بالاستعانة بجدول الانحرافات،
  lesson-prompt: أكمل الفراغات.
  table-prompt: أكمل الجدول التالي.
  iso-table-prompt: الانحرافات بالميكرومتر وفق ISO 286، والبعد D بالمليمتر.

  # Sizes
  nominal: البعد الاسمي
  upper: الانحراف الأقصى
  lower: الانحراف الأدنى
  max: البعد الأقصى
  min: البعد الأدنى
  tolerance: مجال السماح
  notation: الكتابة على الرسم
  zone: منطقة السماح
  size-numbered: البعد {number}
  size-written: لدينا البعد {size}. {source}{tasks}.
  size-described: نعرف عن أحد الأبعاد القيم التالية. {tasks}.
  size-several: لدينا الأبعاد التالية. {source}{tasks}.
  size-ask-values: أوجد الحدين و{tolerance}
  size-ask-values-rest: احسب القيم الباقية
  size-ask-notation: اكتب البعد بانحرافيه كما يسجل على الرسم
  size-ask-zone: مثّل {zone} بالنسبة إلى خط الصفر
  size-ask-table: أكمل الجدول
  symbol-nominal: C_n
  symbol-upper: ES
  symbol-lower: EI
  symbol-max: C_max
  symbol-min: C_min
  symbol-tolerance: IT

  # Fits
  hole: الجوف
  shaft: العمود
  hole-max: "{max} للجوف"
  hole-min: "{min} للجوف"
  shaft-max: "{max} للعمود"
  shaft-min: "{min} للعمود"
  max-clearance: الخلوص الأقصى
  min-clearance: الخلوص الأدنى
  max-interference: الشد الأقصى
  min-interference: الشد الأدنى
  clearance: خلوصي
  transition: ترددي
  interference: بالشد
  fit-type: نوع التوافق
  fit-system: نظام التوافق
  fit-designated: لدينا التوافق {fit}. {source}{tasks}.
  fit-described: يُركَّب {shaft} في {hole} بالأبعاد التالية. {source}{tasks}.
  fit-ask-limits: املأ الجدول
  fit-ask-clearances: احسب {max-clearance} و{min-clearance}
  fit-ask-type: استنتج {fit-type}
  fit-ask-system: حدد {fit-system}
  fit-ask-zones: مثّل منطقتي السماح
  clearance-by-clearances: توافق {clearance}، لأن {min-clearance} موجب.
  clearance-by-clearances-zero: توافق {clearance}، لأن {min-clearance} معدوم، فلا يكون الخلوص سالبا أبدا.
  transition-by-clearances: توافق {transition}، لأن {max-clearance} موجب و{min-clearance} سالب.
  interference-by-clearances: توافق {interference}، لأن {max-clearance} سالب.
  interference-by-clearances-zero: توافق {interference}، لأن {max-clearance} معدوم، فلا يكون الخلوص موجبا أبدا.
  clearance-by-limits: توافق {clearance}، لأن {tightest}.
  transition-by-limits: توافق {transition}، لأن {loosest} و {tightest}.
  interference-by-limits: توافق {interference}، لأن {loosest}.
  hole-basis: نظام الجوف العادي
  shaft-basis: نظام العمود العادي
  system-hole-basis: "{hole-basis}، لأن {hole} في الوضعية H، أي {symbol-hole-lower} معدوم."
  system-shaft-basis: "{shaft-basis}، لأن {shaft} في الوضعية h، أي {symbol-shaft-upper} معدوم."
  system-both: من النظامين معا، لأن {hole} في الوضعية H و{shaft} في الوضعية h.
  system-none: خارج النظامين، لأن {hole} ليس في الوضعية H و{shaft} ليس في الوضعية h.
  symbol-hole-nominal: D
  symbol-hole-upper: ES
  symbol-hole-lower: EI
  symbol-hole-max: D_max
  symbol-hole-min: D_min
  symbol-shaft-nominal: d
  symbol-shaft-upper: es
  symbol-shaft-lower: ei
  symbol-shaft-max: d_max
  symbol-shaft-min: d_min
  symbol-max-clearance: J_max
  symbol-min-clearance: J_min
  symbol-max-interference: S_max
  symbol-min-interference: S_min

  # Chains
  latin-max: max
  latin-min: min
  arabic-max: أقصى
  arabic-min: أدنى
  condition-equation: معادلة الشرط
  purpose: وظيفة الشرط
  parts-list: قائمة القطع
  proof-prompt: الشبكة بالبكسل. تُقرأ قيمة x من الأعلى وقيمة y من اليسار، وكل وجه معلَّم بأرقام قطعه وموضعه.
  comparison: المقارنة
  condition-holds: الشرط محقق، فقيمه كلها ضمن المجال المطلوب.
  condition-fails: الشرط غير محقق، فبعض قيمه خارج المجال المطلوب.
  chain-prompt: لدينا الشرط الوظيفي {condition}. {tasks}.
  chain-prompt-drawn: يبين الرسم الشرط الوظيفي {condition}. {tasks}.
  chain-ask-purpose: اذكر وظيفته
  chain-ask-chain: أنجز سلسلة أبعاده على الرسم
  chain-ask-diagram: مثّل سلسلته بأسهم
  chain-ask-equation: اكتب معادلته
  chain-ask-limits: اكتب معادلتي حديه الأقصى والأدنى
  chain-ask-condition: احسب قيمته
  chain-ask-link: احسب البعد {unknown} الذي يحققه
  chain-ask-link-limit: احسب حد البعد {unknown} الذي يحققه
  chain-ask-check: بيّن هل تحققه الأبعاد المعطاة
