//! Judges' files, in which each board follows a line with its size.

use super::{SAMPLE, Source, Text, prose};

const MOST_NUMBERS: usize = 4;

/// The boards with which the text starts, each from its size line to its last row.
pub fn find(text: &str) -> Vec<&str> {
    let lines = text.written_lines().skip_while(|line| prose::is_wordy(line));
    let has_count = lines.clone().next().and_then(numbers).is_some_and(|found| found.len() == 1);
    let chain = |skipped| {
        let (mut rest, mut boards) = (lines.clone().skip(skipped), Vec::new());
        while let Some(head) = rest.find(|line| !prose::is_wordy(line) && !line.has_only("0 ")) {
            let Some(last) = rows_under(head, rest.clone()).and_then(|rows| rest.nth(rows - 1))
            else {
                // Some rows of digits may fit by chance, but hardly all.
                boards.retain(|_| skipped > 0 || !head.has_digit());
                break;
            };
            boards.push(Source(text).span(head, last));
        }
        boards
    };
    (0..=usize::from(has_count)).map(chain).max_by_key(Vec::len).unwrap_or_default()
}

/// The numbers of a line such as `5 8`, `5,8` or `5 x 8`.
pub fn numbers(line: &str) -> Option<Vec<usize>> {
    let line = line.trim_ascii();
    if line.len() > SAMPLE || !line.starts_with(|c: char| c.is_ascii_digit()) {
        return None;
    }
    let line = line.replace('×', "x");
    let words = line.words(&[' ', '\t', ',', ';', 'x']);
    let numbers: Vec<usize> = words.map(|word| word.parse().ok()).collect::<Option<_>>()?;
    let crosses = line.split('x').count() - 1;
    (numbers.len() <= MOST_NUMBERS && crosses < numbers.len()).then_some(numbers)
}

pub fn count_words(row: &str) -> usize {
    row.words(&[' ', '\t', ',', ';']).count()
}

/// How many of the lines are the board whose size `head` gives, in either order.
fn rows_under<'a>(head: &str, lines: impl Iterator<Item = &'a str> + Clone) -> Option<usize> {
    let size = numbers(head)?;
    let (a, b) = (size[0], *size.get(1).unwrap_or(&size[0]));
    let is_code = |sign| matches!(sign, '2'..='9');
    let fits = |&(height, width): &(usize, usize)| {
        let is_row = |row: &&str| match count_words(row) {
            1 => row.chars().count() == width,
            // Over rows of codes, a head of their length is one more row.
            words => words == width && (words != size.len() || !row.contains(is_code)),
        };
        height > 0 && lines.clone().take(height).take_while(is_row).count() == height
    };
    // A lone 1 is as likely a row.
    [(a, b), (b, a)].into_iter().find(fits).filter(|_| head != "1").map(|(height, _)| height)
}
