//! Times whole processes side by side: `cargo bench`. docs/speed.md has the method and the figures.

#![allow(clippy::unwrap_used, clippy::print_stdout, reason = "a benchmark prints, and stops where its set-up fails")]

use std::path::Path;
use std::process::{Command, Stdio};
use std::time::Instant;

const TAMRIN: &str = env!("CARGO_BIN_EXE_tamrin");
const PROJECT: &str = env!("CARGO_MANIFEST_DIR");

/// Processes that run one after another, each as its program and arguments.
type Work = Vec<Vec<String>>;

fn call(words: &[&str]) -> Vec<String> {
    words.iter().map(|word| word.replace("PROJECT", PROJECT)).collect()
}

fn command(folder: &Path, words: &[String]) -> Command {
    let mut command = Command::new(&words[0]);
    command.args(&words[1..]).current_dir(folder).stdin(Stdio::null());
    command
}

/// In milliseconds; `None` if a program is missing or fails.
fn time(folder: &Path, work: &Work) -> Option<f64> {
    let start = Instant::now();
    for words in work {
        command(folder, words)
            .stdout(Stdio::null())
            .stderr(Stdio::null())
            .status()
            .ok()
            .filter(|status| status.success())?;
    }
    Some(start.elapsed().as_secs_f64() * 1000.0)
}

fn median(mut values: Vec<f64>) -> f64 {
    values.sort_by(f64::total_cmp);
    values[values.len() / 2]
}

/// Runs the two in turn, after one round to warm up, and prints their medians and ratio.
fn compare(folder: &Path, title: &str, rounds: usize, slower: Work, faster: Work) {
    let pairs: Option<Vec<(f64, f64)>> =
        (0..=rounds).map(|_| time(folder, &slower).zip(time(folder, &faster))).collect();
    match pairs.map(|pairs| pairs.into_iter().skip(1).unzip()) {
        Some((slow, fast)) => {
            let (slow, fast) = (median(slow), median(fast));
            println!("{title}: {slow:.0} ms against {fast:.1} ms, {:.2} times", slow / fast);
        }
        None => println!("{title}: skipped, since `{}` is missing or fails", slower[0][0]),
    }
}

fn stderr_of(folder: &Path, words: &[&str]) -> Option<String> {
    command(folder, &call(words)).output().ok().map(|output| String::from_utf8_lossy(&output.stderr).into_owned())
}

fn main() {
    let scratch = tempfile::tempdir().unwrap();
    let folder = scratch.path();
    let build = |path: &str, more: &[&str]| vec![call(&[&[TAMRIN, "build", path, "-o", "."], more].concat())];

    let xelatex = |key: &str| {
        call(&[
            "xelatex",
            "-interaction=batchmode",
            "-jobname=tex",
            &format!("{key}\\input{{PROJECT/benches/sheet.tex}}"),
        ])
    };
    compare(
        folder,
        "One page, XeLaTeX against tamrin",
        11,
        vec![xelatex(""), xelatex("\\def\\key{}")],
        build("PROJECT/benches/sheet.yaml", &[]),
    );

    let booklet = "PROJECT/exercises/bac-booklet.yaml";
    time(folder, &build(booklet, &["--typst"])).unwrap();
    let typst = |side: &str| {
        call(&[
            "typst",
            "compile",
            "--ignore-system-fonts",
            "--font-path",
            "tamrin-fonts",
            &format!("bac-booklet.{side}.typ"),
            "stock.pdf",
        ])
    };
    compare(
        folder,
        "The booklet, stock Typst against tamrin",
        11,
        vec![typst("blank"), typst("key")],
        build(booklet, &[]),
    );

    let shares = (0..11).map(|_| {
        let report = stderr_of(folder, &[TAMRIN, "build", booklet, "-o", ".", "--timings"]).unwrap();
        let times: Vec<f64> =
            report.lines().filter_map(|line| line.split_whitespace().rev().nth(1)?.parse().ok()).collect();
        100.0 * (times[0] + times[1]) / times[times.len() - 1]
    });
    println!("Reading, solving and templating in the booklet: {:.1} % of the elapsed time", median(shares.collect()));

    let drill = "PROJECT/exercises/drills/chains.yaml";
    compare(
        folder,
        "400 copies against 40",
        3,
        build(drill, &["--variants", "400"]),
        build(drill, &["--variants", "40"]),
    );
    match stderr_of(folder, &["time", "-f", "%M", TAMRIN, "build", drill, "-o", ".", "--variants", "400"])
        .and_then(|text| text.trim().parse::<f64>().ok())
    {
        Some(kilobytes) => println!("400 copies, most memory: {:.0} MB", kilobytes / 1024.0),
        None => println!("400 copies, most memory: skipped, since GNU `time` is missing"),
    }

    let on = |cores: &str| vec![call(&["taskset", "-c", cores, TAMRIN, "build", "PROJECT/exercises", "-o", "library"])];
    compare(folder, "The library, one core against two", 5, on("0"), on("0,1"));
}
