//! Syntax without places, which is the same wherever its text stands.

use typst::syntax::{Source, SyntaxKind, SyntaxNode, parse};

/// The syntax of whole lines. Only what names a file keeps a place, from which Typst finds that file.
#[comemo::memoize]
pub fn parsed(text: &str) -> SyntaxNode {
    let is_picture = |closure: &SyntaxNode| closure.children().next().is_some_and(|name| name.leaf_text() == "picture");
    let placed = |node: &SyntaxNode| {
        let mut node = node.clone();
        let names_file = match node.kind() {
            SyntaxKind::LetBinding => node.children().any(is_picture),
            kind => matches!(kind, SyntaxKind::ModuleImport | SyntaxKind::ModuleInclude),
        };
        if names_file {
            node.synthesize(Source::detached("").root().span());
        }
        node
    };
    SyntaxNode::inner(SyntaxKind::Markup, parse(text).children().map(placed).collect())
}
