//! Operands quoted for a command line that the user will paste into a shell.

/// A longer operand is no use on a command line.
const LONGEST_OPERAND: usize = 2000;

/// PowerShell takes the typographic quotes for the plain ones.
const SINGLE_QUOTES: [char; 5] = ['\'', '‘', '’', '‚', '‛'];
/// What either shell would act on between double quotes.
const LIVE_IN_DOUBLE_QUOTES: [char; 8] = ['"', '“', '”', '„', '$', '`', '\\', '!'];

#[derive(Clone, Copy)]
pub(super) enum Shell {
    Posix,
    PowerShell,
}

impl Shell {
    /// The spelling is the same in both shells wherever there is one that both read.
    pub(super) fn quote(self, operand: &str) -> String {
        let text = printable(operand);
        if text.contains(SINGLE_QUOTES) && !text.contains(LIVE_IN_DOUBLE_QUOTES) {
            return format!("\"{text}\"");
        }
        // shlex would be as correct, but it breaks the quotes at every ^, which nobody could read back.
        let escaped = match self {
            Self::Posix => text.replace('\'', r"'\''"),
            Self::PowerShell => SINGLE_QUOTES
                .iter()
                .fold(text, |text, &quote| text.replace(quote, &format!("{quote}{quote}"))),
        };
        format!("'{escaped}'")
    }
}

/// Text that reads as the operand does, is safe to print, and cannot be taken for a flag.
fn printable(operand: &str) -> String {
    if operand.len() > LONGEST_OPERAND {
        return "@FILE".into();
    }
    // Other control characters can only be in lines that the reader skips.
    let harmless =
        |symbol: char| if symbol.is_control() && !matches!(symbol, '\n' | '\t') { ' ' } else { symbol };
    let text: String = operand.replace("\r\n", "\n").replace('\r', "\n").chars().map(harmless).collect();
    let looks_like_flag = text.starts_with("--") || matches!(text.as_str(), "-h" | "-V");
    if looks_like_flag { format!(" {text}") } else { text }
}

#[cfg(test)]
mod tests {
    use std::process::Command;

    use super::Shell::{Posix, PowerShell};

    const SHARED: [&str; 7] =
        ["1 + 2x", "-x^2", "[1 2]'", "[1 2]’", "$x^{2}$", "@my file.csv", "3*x**2 # \"é\"\n1"];
    const APART: [&str; 3] = ["it's `x`!\n1\n2", "$x$ # ’; echo no", r#"['1', "2"] \"#];

    #[test]
    fn real_shells_read_back_what_was_quoted() {
        let readers = [
            (Posix, "sh", "printf %s "),
            (Posix, "bash", "printf %s "),
            (PowerShell, "pwsh", "Write-Host -NoNewline "),
        ];
        for (shell, program, print) in readers {
            for operand in SHARED.into_iter().chain(APART) {
                let line = format!("{print}{}", shell.quote(operand));
                // A shell that is not installed is skipped.
                let Ok(output) = Command::new(program).args(["-c", &line]).output() else { break };
                assert_eq!(String::from_utf8_lossy(&output.stdout), operand, "{program}: {line}");
            }
        }
    }

    #[test]
    fn one_spelling_serves_both_shells_where_it_can() {
        for operand in SHARED {
            assert_eq!(Posix.quote(operand), PowerShell.quote(operand));
        }
        assert_eq!(PowerShell.quote("[1 2]'"), r#""[1 2]'""#);
        // A bare @FILE would splat a variable.
        assert_eq!(PowerShell.quote(&"1 ".repeat(2000)), "'@FILE'");
    }

    #[test]
    fn powershell_doubles_every_kind_of_single_quote() {
        assert_eq!(PowerShell.quote("$x$ # it's ‘a’"), "'$x$ # it''s ‘‘a’’'");
    }

    #[test]
    fn control_characters_and_flags_are_defused() {
        assert_eq!(Posix.quote("# \u{1b}[2J\r\n1"), "'#  [2J\n1'");
        assert_eq!(Posix.quote("-h"), "' -h'");
    }
}
