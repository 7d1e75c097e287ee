//! The `polypack` command, run as a user would run it.

use serde_json::{Value, json};
use std::io::Write;
use std::process::{Command, Stdio};

const CHESSBOARD: &str = r#"{"rings": [[[0,1],[1,1],[1,0],[8,0],[8,7],[7,7],[7,8],[0,8]]]}"#;

/// The exit status, standard output and standard error.
fn polypack(arguments: &[&str], input: &str) -> (i32, String, String) {
    let mut command = Command::new(env!("CARGO_BIN_EXE_polypack"));
    command.args(arguments).stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped());
    let mut child = command.spawn().unwrap();
    // A command that is refused may exit before it reads.
    let _ = child.stdin.take().unwrap().write_all(input.as_bytes());
    let output = child.wait_with_output().unwrap();
    let [out, err] = [output.stdout, output.stderr].map(|bytes| String::from_utf8(bytes).unwrap());
    (output.status.code().unwrap(), out, err)
}

fn json_of(line: &str, input: &str) -> Value {
    let (status, out, err) = polypack(&line.split(' ').collect::<Vec<_>>(), input);
    assert_eq!((status, err.as_str()), (0, ""));
    serde_json::from_str(&out).unwrap()
}

fn scratch(name: &str, content: impl AsRef<[u8]>) -> String {
    let path = format!("{}/{name}", env!("CARGO_TARGET_TMPDIR"));
    std::fs::write(&path, content).unwrap();
    path
}

#[test]
fn pack_prints_counts_as_strings_and_stages_only_for_the_papers_method() {
    let auto = json_of("pack - --json", CHESSBOARD);
    assert_eq!(
        (&auto["corners"], &auto["area"], &auto["dominoes"]),
        (&json!(8), &json!("62"), &json!("30"))
    );
    assert!(
        auto["maximum"] == true && auto["certificate"].is_array() && auto.get("stages").is_none()
    );
    let paper = json_of("pack - --json --method paper", CHESSBOARD);
    assert_eq!(
        (&paper["stages"]["offset"], &paper["stages"]["vertices"]),
        (&json!(12), &json!(62))
    );
    assert_eq!(json_of("pack --offset=1 - --json", CHESSBOARD)["stages"]["offset"], 1);
    assert!(polypack(&["pack", "-"], CHESSBOARD).1.contains("dominoes   30\n"));
}

#[test]
fn the_offset_takes_what_the_attribute_takes_and_the_naive_method_agrees() {
    let offset = |word| {
        json_of(&format!("pack - --json --offset {word}"), CHESSBOARD)["stages"]["offset"].clone()
    };
    assert_eq!([offset("paper"), offset("auto"), offset("7")], [12, 2, 7]);
    let naive = json_of("pack - --json --method naive", CHESSBOARD);
    assert!(naive["dominoes"] == "30" && naive["maximum"] == true);
}

#[test]
fn too_small_an_offset_is_an_answer_without_a_certificate() {
    let result = json_of("pack - --json --offset 0", ".####.\n######\n######\n######");
    assert!(result["maximum"] == false && result["certificate"].is_null());
    assert_eq!(result["dominoes"], "10");
}

#[test]
fn tile_gives_blocks_or_a_reason_and_both_are_answers() {
    let tiled =
        json!({"corners": 4, "area": "9", "size": 3, "tileable": true, "blocks": [[0, 0, 3, 3]]});
    assert_eq!(json_of("tile - --json --size 3", "###\n###\n###"), tiled);
    let reason = json!({"kind": "length", "x": 0, "y0": 0, "y1": 3});
    let refused =
        json!({"corners": 4, "area": "12", "size": 2, "tileable": false, "reason": reason});
    assert_eq!(json_of("tile - --json", "####\n####\n####"), refused);
    assert!(polypack(&["tile", "-"], "###\n###").1.contains("would cut through a square"));
}

#[test]
fn verify_exits_with_0_or_1_or_2() {
    let mut result = json_of("pack - --json", CHESSBOARD);
    let verify =
        |name, content: &[u8]| polypack(&["verify", "-", &scratch(name, content)], CHESSBOARD);
    assert_eq!(
        verify("good.json", result.to_string().as_bytes()).1,
        "holds: 30 dominoes fit, and no more can\n"
    );
    // Windows PowerShell redirects output as UTF-16.
    let utf16: Vec<u8> =
        format!("\u{feff}{result}").encode_utf16().flat_map(u16::to_le_bytes).collect();
    assert_eq!(verify("redirected.json", &utf16).0, 0);
    result["dominoes"] = json!("31");
    let (status, _, err) = verify("spoiled.json", result.to_string().as_bytes());
    assert!(status == 1 && err.starts_with("wrong: the count"), "{err}");
    assert_eq!(verify("garbage.json", b"{\"area\": 1").0, 2);
}

#[test]
fn svg_draws_every_stage() {
    let pack = "shape even channels offset pipes graph matching packing proof"
        .split(' ')
        .map(|s| ("pack", s));
    let mut pictures = std::collections::HashSet::new();
    for (task, stage) in pack.chain(["shape", "sweep", "tiling"].map(|stage| ("tile", stage))) {
        let (status, svg, err) = polypack(&[task, "-", "--svg", "-", "--stage", stage], CHESSBOARD);
        assert!(
            status == 0 && svg.starts_with("<svg ") && svg.trim_end().ends_with("</svg>"),
            "{err}"
        );
        assert!(pictures.insert(svg), "{stage} is drawn like another stage");
    }
    let out = scratch("figure.svg", "");
    assert!(polypack(&["pack", "-", "--svg", &out], CHESSBOARD).1.contains("dominoes   30"));
    assert_eq!(std::fs::read_to_string(out).unwrap().matches(" rx=").count(), 30);
}

fn caption(svg: &str) -> &str {
    svg.split_once("<title>").unwrap().1.split_once("</title>").unwrap().0
}

#[test]
fn step_draws_one_step_or_all_of_them() {
    let folder = format!("{}/steps", env!("CARGO_TARGET_TMPDIR"));
    let _ = std::fs::remove_dir_all(&folder);
    std::fs::create_dir(&folder).unwrap();
    // Three vertical edges make a run of five steps.
    let draw = |options: &str, out: &str| {
        let arguments: Vec<_> = ["tile", "-"].into_iter().chain(options.split(' ')).collect();
        let (status, out, err) =
            polypack(&[&arguments, &[out][..]].concat(), "##..\n##..\n####\n####");
        assert_eq!((status, err.as_str()), (0, ""));
        out
    };
    assert!(draw("--step all --svg", &format!("{folder}/run.svg")).contains("with 3 squares"));
    assert_eq!(std::fs::read_dir(&folder).unwrap().count(), 5);
    let file = |number| std::fs::read_to_string(format!("{folder}/run-0{number}.svg")).unwrap();
    for (number, options) in (1..).zip([
        "--stage shape",
        "--stage sweep --step 1",
        "--stage sweep --step 2",
        "--stage sweep",
        "--step 1",
    ]) {
        assert_eq!(draw(&format!("{options} --svg"), "-").trim_end(), file(number).trim_end());
    }
    assert!(caption(&file(3)).contains("x = 2"));

    let slides = |options| draw(options, "-").matches("\n\\step{").count();
    assert_eq!((slides("--step all --tikz"), slides("--stage sweep --step all --tikz")), (5, 3));
    assert!(draw("--tikz", "-").trim_end().ends_with(r"\end{tikzpicture}"));
    let why = draw("--stage sweep --why --step 1 --svg", "-");
    assert!((1..=5).all(|number| caption(&file(number)) != caption(&why)));
}

#[test]
fn a_run_too_long_to_draw_is_refused_with_its_size() {
    let (status, _, err) =
        polypack(&["tile", "-", "--size", "1", "--step", "all", "--tikz", "-"], &"#.".repeat(1500));
    assert!(status == 2 && err.contains("3,002 steps"), "{err}");
}

#[test]
fn options_may_come_anywhere_and_the_last_counts() {
    assert_eq!(json_of("--size 3 --json tile - --size=1", "#")["size"], 1);
    assert_eq!(json_of("--filled - pack --json -- -", "--+-")["area"], "3");
    assert_eq!(json_of("pack - --json --format grid", "##")["area"], "2");
}

#[test]
fn each_option_that_a_question_gives_leads_to_the_area_beside_it() {
    let dies = "Spalte,Zeile,Klasse\n0,0,1\n1,0,1\n0,1,2\n0,2,1";
    for (input, choices) in [("1 1 1\n2 1 1\n3 1 1\n4 1 1", 3), (dies, 2), ("### ###", 2)] {
        let (status, _, question) = polypack(&["pack", "-"], input);
        let readings: Vec<_> = question.lines().filter_map(|line| line.split_once("): ")).collect();
        assert!(status == 2 && readings.len() >= choices, "{question}");
        for (reading, options) in readings {
            let area = json_of(&format!("pack - --json {options}"), input)["area"].clone();
            assert!(reading.contains(&format!("({} cell", area.as_str().unwrap())), "{question}");
        }
    }
}

#[test]
fn a_pipe_gets_the_summary_alone() {
    let (_, out, err) = polypack(&["pack", "-"], "###");
    let summary = "corners    4\narea       3\ndominoes   1\nuncovered  1\nmaximum    yes, with a certificate\n";
    assert_eq!((out.split_once('\n').unwrap().1, err.as_str()), (summary, ""));
}

#[test]
fn figures_take_a_language_by_its_tag_or_from_a_file() {
    let draw = |lang| polypack(&["pack", "-", "--svg", "-", "--lang", lang], "###\n###");
    assert!(caption(&draw("de").1).contains("3 Dominos"));
    assert!(caption(&draw("en").1).contains("3 dominoes"));
    let file = format!("{}/course.fr.ftl", env!("CARGO_TARGET_TMPDIR"));
    std::fs::write(&file, "watch-packing-full = Voilà <{ $dominoes } dominos|core>.").unwrap();
    let (status, svg, warning) = draw(&file);
    assert!(status == 0 && svg.contains("<title>Voilà 3 dominos.</title>"));
    assert!(warning.contains("\"fr\"") && warning.lines().count() == 1, "{warning}");
    let (status, _, error) = draw("fr");
    assert!(status == 2 && error.contains("en, de or a Fluent file"));
}

#[test]
fn there_is_help_for_each_subcommand_and_a_script_for_each_shell() {
    assert!(polypack(&["--help"], "").1.contains("polypack verify FILE RESULT"));
    let help = polypack(&["tile", "--help"], "").1;
    assert!(help.contains("--size") && !help.contains("--offset"));
    assert_eq!(polypack(&["pack", "-V"], "").1, polypack(&["--version"], "").1);
    for shell in ["bash", "zsh", "fish", "powershell"] {
        assert!(polypack(&["completions", shell], "").1.contains("tikz"), "{shell}");
    }
}

#[test]
fn bad_arguments_exit_with_2_and_name_the_cause() {
    for (line, cause) in [
        ("", "Usage"),
        ("pak -", "similar subcommand exists: 'pack'"),
        ("pack", "<FILE>"),
        ("pack no-such-file", "cannot read no-such-file"),
        ("pack - extra", "unexpected argument 'extra'"),
        ("pack - --size 2", "an option of 'polypack tile'"),
        ("pack - --jsno", "similar argument exists: '--json'"),
        ("pack - --offset", "a value is required"),
        ("pack - --offset -1", "whole number"),
        ("pack - --method greedy", "auto, paper"),
        ("pack - --format png8", "auto, grid"),
        ("pack - --labels right", "none, top"),
        ("pack - --columns x", "those of x, y"),
        ("pack - --stage even", "--svg"),
        ("pack - --why", "--tikz"),
        ("pack - --svg - --stage sweep", "shape, even"),
        ("pack - --svg - --step 0", "from 1 up, or all"),
        ("pack - --svg - --step 2", "packing has 1 step"),
        ("pack - --svg - --step all", "needs a name"),
        ("pack - --svg - --json", "standard output"),
        ("pack - --svg - --tikz -", "standard output"),
        ("tile - --size 0", "from 1"),
        ("verify -", "<RESULT>"),
    ] {
        let (status, out, err) = polypack(&line.split_whitespace().collect::<Vec<_>>(), CHESSBOARD);
        assert!(status == 2 && out.is_empty() && err.contains(cause), "{line}: {err}");
    }
}
