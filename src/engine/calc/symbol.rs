//! The names of quantities, which teachers type without a Greek keyboard.

const GREEK: [(&str, char); 20] = [
    ("alpha", 'α'),
    ("beta", 'β'),
    ("gamma", 'γ'),
    ("delta", 'δ'),
    ("epsilon", 'ε'),
    ("eta", 'η'),
    ("theta", 'θ'),
    ("teta", 'θ'),
    ("lambda", 'λ'),
    ("mu", 'µ'),
    ("nu", 'ν'),
    ("rho", 'ρ'),
    ("sigma", 'σ'),
    ("tau", 'τ'),
    ("phi", 'φ'),
    ("psi", 'ψ'),
    ("omega", 'ω'),
    ("Delta", 'Δ'),
    ("Sigma", 'Σ'),
    ("Omega", 'Ω'),
];

/// A name as it is printed: `omega1` is ω1, and `tau_max` is τ_max.
pub fn shown(name: &str) -> String {
    let as_greek = |(word, letter): &(&str, char)| {
        let index = name.strip_prefix(word)?;
        (!index.starts_with(char::is_alphabetic) || index.starts_with(char::is_uppercase))
            .then(|| format!("{letter}{index}"))
    };
    GREEK.iter().find_map(as_greek).unwrap_or(name.to_owned())
}

/// What all spellings of one name have in common: `C_m` is `Cm`, `r(1-2)` is `r1-2`, and `omega` is `ω`.
pub fn key(name: &str) -> String {
    shown(name).replace(['_', '(', ')'], "")
}

/// Whether two spellings name one quantity.
pub fn same(one: &str, other: &str) -> bool {
    one == other || key(one) == key(other)
}
