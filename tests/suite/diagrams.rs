//! The kinds that are diagrams. Expected values were worked by hand.

use crate::desk::assert_solves;

#[test]
fn a_power_path_names_each_part_that_carries_power_once() {
    let path = |drive: &str, parts: &str| {
        assert_solves(&format!("drive: {drive}"), &[("kinematic: path", &format!("path={parts}"))])
    };
    path("{stages: [{belt: 4-6, d: 50 100}, {bevel: 8-9}]}", "4,6,8,9");
    path("{shafts: 1 27 20, stages: [{spur: 1-30}, {internal: 5-11}]}", "1,30,27,5,11,20");
    path("{shafts: 10 11 12, stages: [{spur: 1-2}, {spur: 2-3}]}", "10,1,2,3,12");
    path("{shafts: 10 11, stages: [ratio: 1/4]}", "10,11");
}

#[test]
fn a_kinematic_diagram_hides_what_is_named() {
    assert_solves(
        "drive: {shafts: 1 7 8, stages: [{spur: 1-2, Z: 20 40}, {bevel: 3-4, Z: 20 30}]}",
        &[
            ("kinematic: diagram", "wheels=1,2,3,4 pivots=3"),
            ("{kinematic: diagram, hide: 4-3}", "wheels=3,4 pivots=0"),
            ("{kinematic: diagram, hide: [1, 8]}", "wheels=1 pivots=2"),
            ("{kinematic: diagram, hide: pivots 2}", "wheels=2 pivots=3"),
            ("{kinematic: diagram, points: 0.7}", "marks=0.1,0.1,0.1,0.1,0.1,0.1,0.1"),
        ],
    );
}

#[test]
fn a_cycle_finds_its_own_sensors() {
    assert_solves(
        "",
        &[
            ("grafcet: V1+; V2+ V1-; V2-", "steps.0.until=Dcy steps.1.until=a1 steps.2.until=b1,a0 steps.3.until=b0"),
            ("{grafcet: A+ until t=2.5s; A-, start: m.p}", "steps.0.until=m,p steps.1.actions=A+ steps.2.until=a0"),
            ("grafcet: +A؛ -A", "steps.1.actions=A+ steps.2.actions=A-"),
            ("grafcet: [Mt = 1 حتى c, Mt=0 B+, B-]", "steps.1.until=c steps.2.actions=Mt=0,B+ steps.2.until=b1"),
        ],
    );
}

#[test]
fn a_map_gives_a_least_equation() {
    assert_solves(
        "",
        &[
            ("{karnaugh: V, inputs: a b, ones: 01 11}", "terms=-1"),
            ("{karnaugh: V, inputs: a b c d, ones: 0000 0010 1000 1010}", "terms=-0-0"),
            ("{karnaugh: V, inputs: a b c, ones: 011 101 110 111}", "terms=11-,1-1,-11"),
            ("{karnaugh: V, inputs: a b c, ones: [001], any: [011, 101, 111]}", "terms=--1"),
        ],
    );
}

#[test]
fn linkages_have_their_freedoms() {
    let freedoms = [
        ("encastrement", "fixed", 0, 0),
        ("وصلة محورية", "pivot", 1, 0),
        ("إنزلاقية", "slide", 0, 1),
        ("helicoidale", "screw", 1, 1),
        ("pivot glissant", "sliding-pivot", 1, 1),
        ("rotule", "ball", 3, 0),
        ("كروية باصبع", "ball-and-pin", 2, 0),
        ("appui plan", "plane", 1, 2),
        ("line", "line", 2, 2),
        ("ring", "ring", 3, 1),
        ("ponctuelle", "point", 3, 2),
    ];
    for (typed, name, rotations, translations) in freedoms {
        let expected = format!("rows.0.linkage={name} rows.0.rotations={rotations} rows.0.translations={translations}");
        assert_solves("", &[(&format!("linkages: [{{parts: 1/2, linkage: {typed}}}]"), &expected)]);
    }
}

#[test]
fn a_tolerance_frame_is_read() {
    assert_solves(
        "",
        &[
            (
                "geometric: تمحور Ø0,02 A-B",
                "rows.0.name=coaxiality rows.0.family=position rows.0.tolerance=0.02 rows.0.diameter=true",
            ),
            ("geometric: planéité 0.05; // 0,1 A", "rows.0.family=form rows.1.name=parallelism rows.1.datums=A"),
        ],
    );
}

#[test]
fn gaps_and_parts_are_answers() {
    assert_solves(
        "assembly: two-bearings",
        &[
            ("{function-box: __a__, system: s, input: __b__, output: [__c__, d], controls: e __f__}", "gaps=a,b,c,f"),
            ("fast: {a: {__b__: __c__, d: __e__}}", "gaps=b,c,e"),
            (
                "{interactions: p, surroundings: [x, y, z], functions: [x + z, y]}",
                "functions.0.name=FP1 functions.0.joins=x,z functions.1.name=FC1",
            ),
            ("complete: 4 2", "parts=2,4"),
        ],
    );
}
