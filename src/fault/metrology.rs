//! Wording for roughness, instruments and gauges.

use rust_decimal::Decimal;

use super::Names;
use crate::engine::gauge::GaugeError;
use crate::engine::instrument::ReadingError;
use crate::engine::roughness::RoughnessError;

wording!(RoughnessError {
    Self::FeedTooLarge => (
        "this feed is too large for the cutter in down milling", "هذه التغذية أكبر مما يقبله القاطع في التفريز للأسفل",
        "the feed is in mm per tooth, and the diameter in mm", "تكتب التغذية بالمليمتر لكل سن، والقطر بالمليمتر",
    ),
    Self::OutOfRange => (
        "these values give a result that no machined surface has", "تعطي هذه القيم نتيجة لا تكون في سطح مشغل",
        "lengths are in mm, and roughness in µm", "تكتب الأطوال بالمليمتر والخشونة بالميكرومتر",
    ),
    Self::TooFewPeaks { peaks, valleys } => (
        "Rz needs five peaks and five valleys, and this profile has {peaks} and {valleys}, so it takes the five highest and five lowest heights",
        "يحتاج Rz إلى خمس قمم وخمسة قيعان، وعددها هنا {peaks} و{valleys}، فحسب من أعلى خمسة ارتفاعات وأدنى خمسة",
        "give a longer profile, or the ten points alone, or leave Rz out of `ask`", "اكتب مقطعا أطول، أو النقاط العشر وحدها، أو احذف Rz من `ask`",
    ),
    Self::TooFewHeights { parameter, needed, given } => (
        "{parameter} needs at least {needed} heights, and this profile has {given}", "أقل عدد من الارتفاعات لحساب {parameter} هو {needed}، وعددها هنا {given}",
        "give more heights, with spaces between them, or leave it out of `ask`", "أضف ارتفاعات تفصل بينها فراغات، أو احذفه من `ask`",
    ),
});

wording!(ReadingError {
    Self::NoSuchResolution { given, offered } => (
        "this instrument is not made with a resolution of {given} mm", "لا يصنع هذا الجهاز بدقة {given} مم",
        "choose from {offered}", "اختر من {offered}",
        offered = Names::of(offered),
    ),
    Self::BetweenLines { value, resolution, below, above } => (
        "an instrument that reads to {resolution} mm cannot show {value}", "الجهاز الذي دقته {resolution} مم لا يعطي القراءة {value}",
        "the nearest that it can show are {below} and {above}", "أقرب قراءتين ممكنتين هما {below} و{above}",
    ),
    Self::OutOfRange { value, largest } => (
        "{value} mm is beyond this instrument", "القيمة {value} مم خارج مدى هذا الجهاز",
        "it reads from 0 to {largest} mm", "مداه من 0 إلى {largest} مم",
    ),
});

wording!(GaugeError {
    Self::NoRoom { percent } => (
        "the two gauges and the wear take {percent} % of the work's tolerance", "يستهلك المحددان وسماح البلى {percent} % من تفاوت الشغلة",
        "twice `tolerance`, plus `wear`, must stay below 100; 10 is usual for each", "يجب أن يقل ضعف `tolerance` مع `wear` عن 100، والمعتاد 10 لكل منهما",
    ),
    Self::NoTolerance => (
        "an exact size has no limits to gauge", "ليس للبعد المضبوط حدان يفحصان بالمحدد",
        "give it a class or deviations, as in `25 H7`", "اكتب له صنفا أو انحرافين، مثل `25 H7`",
    ),
});

causes!(MetrologyFault {
    NotOneUnknown { keys: Names } => (
        "exactly one of {keys} must be left out, to be worked out", "يجب أن يبقى واحد فقط من {keys} مجهولا ليحسب",
        "give all of them but the one that the pupil is to find", "اكتبها كلها إلا الذي يطلب من التلميذ حسابه",
    ),
    WrongFeature { word: String } => (
        "`{word}` does not go with this size", "لا يناسب `{word}` هذا البعد",
        "a hole has a capital letter and a `plug` gauge; a shaft, a small letter and a `snap` or `ring` gauge", "للثقب حرف كبير ومحدد `plug`، وللعمود حرف صغير ومحدد `snap` أو `ring`",
    ),
    BadPercent { value: Decimal } => (
        "{value} is not a usual percentage of the work's tolerance", "{value} ليست نسبة مئوية معتادة من تفاوت الشغلة",
        "write a tenth of it as `10%`, not as a fraction or in millimetres", "اكتب العشر على الشكل `10%`، لا كسرا ولا بالمليمتر",
    ),
    OneStep => (
        "tolerances need two sizes or more to add up", "يحتاج تراكم التفاوتات إلى بعدين على الأقل",
        "list the successive sizes, one on each line", "اكتب الأبعاد المتتالية، كل بعد في سطر",
    ),
});
