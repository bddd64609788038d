//! The worked solution as a page.

use super::User;

#[test]
fn the_page_runs_from_the_input_to_the_product() {
    let mut user = User::product("1 2", "3 4");
    user.press("W").sees("Worked solution").sees("A(x) = 1 + 2x");
    user.press(&"PageDown ".repeat(12)).sees("3 + 10x + 8x²").press("W").does_not_see("Worked solution");
}

#[test]
fn a_predicting_class_is_shown_none_of_it() {
    User::product("1 2", "3 4").press("x W").sees("is hidden").does_not_see("A(x) =");
}

#[test]
fn a_long_solution_says_where_the_rest_is() {
    let mut user = User::example("large");
    user.press("W").app.scroll = usize::MAX;
    user.sees("`trace` prints all of it");
}
