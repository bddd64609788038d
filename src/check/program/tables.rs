//! Bare tables of complex values, which knowing their length n makes plain even where n is 1 or 2.

/// The table as a list of `(re, im)`, if it has numbered rows, or a row for each part.
pub(super) fn as_pairs(text: &str, n: usize) -> Option<String> {
    let rows: Vec<Vec<&str>> = text.lines().map(|line| line.split_whitespace().collect()).collect();
    let is_number = |cell: &&str| cell.parse::<f64>().is_ok();
    let is_grid = |height, width| {
        rows.len() == height && rows.iter().all(|row| row.len() == width && row.iter().all(is_number))
    };
    let is_zero = |cell: &&str| cell.parse::<f64>().is_ok_and(|value| value.abs() < 1e-4);
    let pair = |re, im| format!("({re}, {im})");
    // Two short rows may be two pairs or an echo, unless the second is the imaginary part of real values.
    let pairs: Vec<String> = if is_grid(2, n) && (n > 2 || rows[1].iter().all(is_zero)) {
        rows[0].iter().zip(&rows[1]).map(|(re, im)| pair(re, im)).collect()
    } else if is_grid(n, 3) && rows.iter().enumerate().all(|(k, row)| row[0] == k.to_string()) {
        rows.iter().map(|row| pair(&row[1], &row[2])).collect()
    } else {
        return None;
    };
    Some(format!("[{}]", pairs.join(", ")))
}
