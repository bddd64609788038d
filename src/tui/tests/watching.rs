//! The tree, the butterfly, the map, pace, motion and the mouse.

use crossterm::event::MouseEventKind;
use ratatui::style::Modifier;

use super::User;

fn small() -> User {
    User::example("dpv-2.9b")
}

fn moving(mut user: User) -> User {
    user.app.walk.as_mut().unwrap().settings.moves = true;
    user
}

/// The runs of reversed text on a row that are underlined too (read), or are not (written).
fn marked(user: &User, row: u16, is_read: bool) -> Vec<String> {
    let buffer = user.buffer();
    let symbol = |x| {
        let cell = &buffer[(x, row)];
        let is_marked = cell.modifier.contains(Modifier::REVERSED);
        if is_marked && cell.modifier.contains(Modifier::UNDERLINED) == is_read { cell.symbol() } else { " " }
    };
    (0..buffer.area.width).map(symbol).collect::<String>().split_whitespace().map(String::from).collect()
}

#[test]
fn a_butterfly_shows_both_sums_and_checks_one() {
    small()
        .go_to(17)
        .sees("A(i)  = −1 + i·1 = −1+i")
        .sees("A(−i) = −1 − i·1 = −1−i")
        .sees("Check: A(i) = 1 + i + 2i² = −1+i ✓")
        .sees("A [1 1 2 0] → ⟨4, −1+i, 2, −1−i⟩");
}

#[test]
fn the_tree_marks_what_a_butterfly_reads_and_writes() {
    let mut user = small();
    user.go_to(17);
    assert_eq!(marked(&user, 3, false), ["−1+i", "−1−i"]);
    assert_eq!(marked(&user, 5, true), ["−1", "1"]);
}

#[test]
fn both_outputs_stay_in_sight_in_a_large_call() {
    let mut user = User::example("large");
    // Butterfly 300 of the top call of A, whose last step is 9,214.
    user.go_to(9214 - 512 + 299).sees("Butterfly 300 of 512 for A:");
    assert_eq!(marked(&user, 3, false).len(), 2);
}

#[test]
fn the_map_fills_in_and_is_one_key_away() {
    let mut user = small();
    user.sees("coefficients").does_not_see("−1+i").go_to(20).press("w").sees("−1+i").does_not_see("2+3i");
    user.press("w").sees("[Steps]").press("End").sees("C(x) = 2 + 5x + 7x² + 6x³").sees("−5−i");
}

#[test]
fn one_coefficients_copies_add_up_and_the_others_cancel() {
    let mut user = small();
    user.go_to(57).sees("⟨8, 20, 28, 24⟩ ÷ 4 → C [2 5 7 6]").sees("5, 5, 5, 5").sees("7, 7i, −7, −7i");
    user.press("↓").sees("7, 7, 7, 7").sees("5, −5i, −5, 5i");
}

#[test]
fn a_pace_shortens_the_walk_and_keeps_the_step_numbers() {
    for (keys, most) in [("z", 80), ("z z", 35)] {
        let mut user = User::example("default");
        user.press(keys).press(&"→ ".repeat(most)).sees("step 134/134");
    }
    let mut user = User::example("default");
    user.go_to(10).does_not_see("z skips").go_to(12).sees("z skips");
    user.go_to(19).press("z z").sees("step 19/134").sees("All the butterflies of size 4").sees("A_odd(−i)");
}

#[test]
fn every_motion_moves_and_ends_on_the_still() {
    // A split, a squaring, a butterfly, and the division by n.
    for step in [2, 3, 39, 133] {
        let still = moving(User::example("default")).go_to(step).buffer();
        let mut user = moving(User::example("default"));
        user.go_to(step - 1).wait(1000).press("→");
        let frames: Vec<_> = (0..3).map(|_| user.wait(110).buffer()).collect();
        assert!(frames.iter().all(|frame| *frame != still) && frames[0] != frames[2], "step {step}");
        assert_eq!(user.wait(160).buffer(), still);
        assert_eq!(user.app.tick_interval(), None);
        assert_ne!(user.press("y").buffer(), still);
        assert_eq!(user.wait(200).press("Esc").buffer(), still);
    }
}

#[test]
fn a_held_key_shows_stills_and_a_projector_moves_slowly() {
    let mut user = moving(User::example("default"));
    assert!(user.press("→").app.tick_interval().is_some());
    assert_eq!(user.wait(30).press("→").app.tick_interval(), None);
    for slower in ["f", "f -"] {
        assert!(user.press(slower).wait(1000).press("y").wait(600).app.tick_interval().is_some());
    }
}

#[test]
fn a_click_goes_there_and_the_wheel_steps() {
    let mut user = User::example("default");
    user.click("FFT B").sees("step 43/134").click("B_odd").sees("Split B_odd");
    user.go_to(41).click("1+3i,").sees("step 19/134").click("Cost").sees("[Cost]");
    user.use_mouse(MouseEventKind::ScrollDown, 0, 0).sees("step 20/134");
    user.use_mouse(MouseEventKind::ScrollUp, 0, 0).sees("step 19/134").press("Enter").sees("step 20/134");
}

#[test]
fn the_result_names_floats_only_where_it_shows_them() {
    User::example("default").resize(160, 45).press("End").sees("schoolbook").does_not_see("FFT in floats");
    User::example("lost-precision").press("End").sees("a float program gets").sees("✗");
}
