//! `check`, on one answer or on a program.

use std::process::ExitCode;
use std::time::Duration;

use super::args::{Check, CheckFormat, Job};
use super::console::{print, with_progress};
use super::{Session, Stop};
use crate::check::Verdict;
use crate::check::process::{Failure, Runner};
use crate::check::suite::{Findings, Suite, Trial};
use crate::input::Request;
use crate::problem::{Goal, Task};
use crate::report::{Text, diagnosis, json};

impl Session {
    pub(super) fn check(&self, check: Check) -> Result<ExitCode, Stop> {
        let strict = check.strict;
        let verdict = match (check.run, &check.work) {
            (Some(job), _) => self.check_program(job, check)?,
            (None, Some(work)) => self.check_work(check.operands, work, check.format)?,
            (None, None) => self.check_answer(check)?,
        };
        Ok(ExitCode::from(u8::from(verdict == Verdict::Wrong || (strict && verdict == Verdict::Convention))))
    }

    fn check_program(&self, job: Job, check: Check) -> Result<Verdict, Stop> {
        let goal = match (job, check.operands.inverse) {
            (Job::Fft, false) => Goal::Transform,
            (Job::Fft, true) => Goal::Inverse,
            (Job::Multiply, false) => Goal::Product,
            (Job::Multiply, true) => {
                return Err(Stop::Usage("--inverse goes with --run fft, not multiply".into()));
            }
        };
        let runner = Runner::new(check.program, Duration::from_secs(check.timeout.into()))?;
        let suite = Suite { runner, goal, conventions: &self.conventions, strict: check.strict };
        let Findings { trial, largest, notes, .. } = with_progress("testing the program", || suite.run())?;
        drop(suite);
        self.console.notes(notes);
        if let Err(missing @ Failure::CannotStart { .. }) = &trial.result {
            return Err(Stop::Usage(missing.to_string()));
        }
        if let (true, Ok(found)) = (check.explore, &trial.result) {
            let problem = &trial.trace.problem;
            let inverse = goal == Goal::Inverse;
            let request = Request {
                a: trial.input[0].clone(),
                b: trial.input.get(1).cloned(),
                inverse,
                conventions: problem.conventions.clone(),
            };
            self.explore_mistake(
                request,
                Task::new(problem.a().clone(), problem.b().cloned(), inverse),
                found,
            )?;
        }
        print(|out| match check.format {
            CheckFormat::Text => {
                self.report_trial(&mut Text::new(out, self.console.charset), &trial, largest)
            }
            CheckFormat::Json => {
                let mut report = json::Check::of(trial.result.as_ref().ok());
                report.input = (trial.verdict() != Verdict::Correct).then_some(&trial.input);
                report.failure = trial.result.as_ref().err().map(ToString::to_string);
                report.write(out)
            }
        })?;
        Ok(trial.verdict())
    }

    fn report_trial(
        &self,
        text: &mut Text<impl std::io::Write>,
        trial: &Trial,
        largest: usize,
    ) -> std::io::Result<()> {
        let n = trial.trace.size();
        match trial.verdict() {
            Verdict::Correct => {
                return text.line(&format!("correct: the program passed every input up to n = {largest}."));
            }
            Verdict::Convention => text
                .line(&format!("The program was tested up to n = {largest}. On this input, with n = {n}:"))?,
            Verdict::Wrong => text.line(&format!("The smallest failing input has n = {n}:"))?,
        }
        trial.input.iter().try_for_each(|line| text.line(&format!("  {line}")))?;
        text.line("")?;
        match &trial.result {
            Ok(found) => diagnosis::write(text, &trial.trace, found),
            Err(failure) => text.line(&format!("wrong: {failure}")),
        }
    }
}
