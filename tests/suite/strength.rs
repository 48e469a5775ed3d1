//! The loadings and `bending`. Expected values were worked by hand, and with mpmath where π stands in them.

use crate::desk::{Desk, assert_solves};

#[test]
fn a_bar_is_checked_or_sized() {
    assert_solves(
        "",
        &[
            (
                "{tension: 6 kN, width: 20, height: 4, Re: 240, safety: 3}",
                "values.S=80 values.sigma=75 values.Rp=80 holds=true least=null",
            ),
            ("{tension: 8000, width: 20, height: 5, Rp: 80}", "holds=true"),
            ("{tension: 8001, width: 20, height: 5, Rp: 80}", "holds=false"),
            ("{compression: 500 daN, width: 10, Rp: 5 daN/mm²}", "least=10 holds=null"),
            ("{tension: 10 kN, Rp: 100}", "least=11.28379167"),
            ("{compression: 10 kN, bore: 20, Rp: 100}", "least=22.96353532"),
            ("{tension: ?, width: 10, height: 3, Rp: 50}", "greatest=1500"),
            ("{tension: 4000, width: 10, height: 4, length: 2 m, E: 200 GPa}", "values.dL=1 holds=null"),
        ],
    );
}

#[test]
fn keys_pins_and_screws_are_sheared() {
    assert_solves(
        "",
        &[
            (
                "{shear: key, torque: 44, shaft: 22, length: 20, Re: 300, Reg-ratio: 0,5, safety: 3}",
                "values.T=4000 values.a=6 values.S=120 values.Rpg=50 holds=true",
            ),
            ("{shear: key, torque: 46, shaft: 23, Rpg: 50}", "values.a=8 least=10"),
            ("{shear: key, torque: ?, shaft: 22, length: 30, Rpg: 30}", "values.T=5400 greatest=59400"),
            ("{shear: pin, torque: ?, shaft: 20, diameter: 4, Rpg: 50}", "greatest=12566.37061"),
            ("{shear: key, force: 3000, length: 20, Rpg: 50}", "least=3"),
            ("{shear: pin, force: 2000, diameter: 4}", "values.tau=79.57747155"),
            ("{shear: pin, force: 2000, diameter: 4, sections: 1}", "values.tau=159.1549431"),
            ("{shear: screws, force: 9000, count: 4, Rpg: 60}", "least=6.909882989"),
            ("{shear: screws, force: 9000, diameter: 6, Rpg: 60}", "least=6"),
        ],
    );
}

#[test]
fn a_shaft_is_twisted() {
    assert_solves(
        "",
        &[
            (
                "{torsion: 20000 N.mm, diameter: 10, Rpg: 100}",
                "values.I0=981.7477042 values.W=196.3495408 values.tau=101.8591636 holds=false",
            ),
            ("{torsion: 100, diameter: 30, bore: 20}", "values.Mt=100000 values.tau=23.50596083"),
            ("{torsion: 40, bore: 12, Rpg: 50}", "least=17.39802051"),
            ("{torsion: 40, diameter: 20, bore: ?, Rpg: 50}", "greatest=16.73920914"),
        ],
    );
}

#[test]
fn a_beam_is_worked_zone_by_zone() {
    assert_solves(
        "",
        &[
            (
                "{bending: 100, supports: 0 100, loads: [500 N at 20, 200 N up at 70], points: 2,1}",
                "reactions=340,-40 zones.1.T_from=-160 zones.0.Mf_to=-6800 zones.1.Mf_to=1200 values.T=340 values.Mf=6800 marks=0.2,0.2,0.2,0.3,0.3,0.3,0.1,0.1,0.1,0.1,0.1,0.1",
            ),
            (
                "{bending: 1 m, supports: 0 1 m, loads: 2 N/mm from 0 to 600, signs: sagging}",
                "reactions=840,360 zones.0.T_to=-360 zones.0.Mf_to=144000 zones.0.peak.x=420 values.Mf=176400",
            ),
            (
                "{bending: 200, fixed: 0, loads: 50 N at 200, width: 6, height: 10, Rp: 90}",
                "reactions=50 zones.0.Mf_from=10000 values.sigma=100 holds=false",
            ),
            (
                "{bending: 200, fixed: 200, loads: 1 N/mm from 0 to 100, Rp: 100}",
                "zones.1.T_to=-100 zones.1.Mf_to=15000 least=11.51764765",
            ),
            ("{calculate: P = 2 * 150, unit: N}", "values.P=300"),
            ("{bending: 90, supports: 30 90, loads: P عند 0}", "reactions=450,-150 zones.0.Mf_to=9000"),
            ("{calculate: k = Mfmax / 1000, units: typed, unit: N.m}", "values.k=9"),
        ],
    );
    assert_solves("style: iq", &[("{bending: 100, supports: 0 100, loads: 100 N at 50}", "zones.0.Mf_to=2500")]);
}

#[test]
fn a_unit_after_one_place_of_a_pair_holds_for_both() {
    assert_solves(
        "",
        &[
            (
                "{bending: 6000, supports: 0 6000, loads: [2 kN/m from 2 to 6 m]}",
                "zones.1.from=2000 values.T=5333.333333",
            ),
            ("{bending: 6 m, supports: 1 5 m, loads: [2 kN/m from 1 m to 3]}", "reactions=3000,1000"),
        ],
    );
}

#[test]
fn a_name_that_is_also_a_unit_can_place_a_support() {
    assert_solves("given: {L: 200 mm}", &[("{bending: L, supports: 0 L, loads: 100 N at 50}", "reactions=75,25")]);
}

#[test]
fn a_class_set_can_ask_for_a_part_that_fails() {
    let yaml = "vary: {d: 8..30}\nquestions:\n  - {tension: 20 kN, diameter: $d, Rp: 100, want: fails}";
    let copies = Desk::with("sheet.yaml", yaml).json(&["solve", "sheet.yaml", "--variants", "6"]);
    for copy in copies["variants"].as_array().unwrap() {
        assert!(copy["questions"][0]["values"]["d"].as_str().unwrap().parse::<u32>().unwrap() < 16);
    }
}
