//! `check --got`, on one answer.

use super::args::{Check, CheckFormat};
use super::console::{print, with_progress};
use super::{Session, Stop};
use crate::check::{Diagnosis, Replay, Verdict};
use crate::input::{self, Loaded, Request};
use crate::limits::TRACED_POINTS;
use crate::parse::Context;
use crate::problem::{Conventions, Goal, Problem, Task};
use crate::report::{Text, diagnosis, json};
use crate::trace::Trace;
use crate::tui::{App, Walk};

impl Session {
    pub(super) fn check_answer(&self, check: Check) -> Result<Verdict, Stop> {
        let (mut request, got) = (self.required_request(check.operands)?, check.got.unwrap_or_default());
        if got == "-" && (request.a == "-" || request.b.as_deref() == Some("-")) {
            return Err(Stop::Usage("standard input can give an operand or --got, not both".into()));
        }
        let task = self.read(&mut request, TRACED_POINTS)?;
        let problem = Problem::new(task.clone(), &request.conventions, TRACED_POINTS)?;
        let context =
            input::context(&request.conventions, problem.goal == Goal::Transform, 4 * TRACED_POINTS);
        let got = Loaded::operand(&got, "--got")?.read(Context {
            expected: Some(problem.n),
            omega: Some(problem.omega),
            ..context
        })?;
        self.console.notes(got.notes.clone());

        let mut trace = self.record(problem)?;
        let mut found = with_progress("checking", || Diagnosis::of(&trace, &got))?;
        // A longer answer may come from more padding than the least.
        let given = got.polynomial.coefficients().len();
        if found.verdict == Verdict::Wrong
            && found.causes().is_empty()
            && request.conventions.size.is_none()
            && given > trace.size()
            && given.is_power_of_two()
        {
            let padded = Conventions { size: Some(given), ..request.conventions.clone() };
            if let Ok(larger) = Problem::new(task.clone(), &padded, TRACED_POINTS).and_then(Trace::record) {
                self.console
                    .notes([format!("the answer has {given} entries, so it is checked at size {given}")]);
                found = with_progress("checking", || Diagnosis::of(&larger, &got))?;
                (trace, request.conventions) = (larger, padded);
            }
        }
        if check.explore {
            self.explore_mistake(request, task, &found)?;
        }
        print(|out| match check.format {
            CheckFormat::Text => diagnosis::write(&mut Text::new(out, self.console.charset), &trace, &found),
            CheckFormat::Json => json::Check::of(Some(&found)).write(out),
        })?;
        Ok(found.verdict)
    }

    /// Opens under the user's own sign, so that only their mistake stands out.
    pub(super) fn explore_mistake(
        &self,
        mut request: Request,
        task: Task,
        found: &Diagnosis,
    ) -> Result<(), Stop> {
        if found.uses_opposite_sign() && found.verdict == Verdict::Wrong {
            request.conventions.sign = request.conventions.sign.opposite();
        }
        let trace = Trace::record(Problem::new(task, &request.conventions, TRACED_POINTS)?)?;
        let mut walk = Walk::new(request, trace, self.settings);
        if found.verdict != Verdict::Correct {
            let theirs = Replay::of(&walk.trace, found);
            walk.go_to(walk.timeline().position(theirs.first_difference(&walk.trace)));
            walk.theirs = Some(theirs);
        }
        self.show(App::walking(walk, self.theme()))
    }
}
