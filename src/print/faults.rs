//! The words of the faults of printing, in English and Arabic.

use crate::fault::causes;

causes! {
    /// What can be wrong with a page that cannot be set.
    PrintFault;
    Template { reason: String } => {
        english: "the page could not be set: {reason}",
        arabic: "تعذر تنضيد الصفحة: {reason}",
        hint: "mend the template; with the built-in ones this is a fault of tamrin, so please report it",
        arabic_hint: "أصلح القالب، وإن كانت القوالب هي المدمجة فهذا خلل في البرنامج يرجى التبليغ عنه",
    },
}
