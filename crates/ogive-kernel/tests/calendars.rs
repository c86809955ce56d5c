use ogive_kernel::calendar::{Calendar, Pattern, Period, Use};
use proptest::prelude::*;

fn office() -> Pattern {
    let week = std::array::from_fn(|day| if day < 5 { vec![(8.0, 12.0), (13.0, 17.0)] } else { vec![] });
    Pattern { week, exceptions: [(2, vec![])].into() }
}

/// Hours of work between two instants, day by day.
fn walked(pattern: &Pattern, from: f64, to: f64) -> f64 {
    let days = (from / 24.0).floor() as i32..=(to / 24.0).floor() as i32;
    let overlap = |day: i32, (start, end): Period| {
        let midnight = f64::from(day) * 24.0;
        ((midnight + end).min(to) - (midnight + start).max(from)).max(0.0)
    };
    days.flat_map(|day| pattern.periods_on(day).iter().map(move |&period| overlap(day, period))).sum()
}

#[test]
fn a_finish_stays_on_the_evening_and_a_start_moves_to_the_morning() {
    let calendar = Calendar::new(&office(), Use::Heavy);
    let two_days = calendar.worked(0.0) + 16.0;
    assert_eq!(calendar.finish_at(two_days), 24.0 + 17.0);
    // Day 2 is a holiday.
    assert_eq!(calendar.start_at(two_days), 3.0 * 24.0 + 8.0);
    assert_eq!(calendar.stretch_from(12.5), (13.0, 17.0));
}

#[test]
fn there_is_no_horizon() {
    let calendar = Calendar::new(&office(), Use::Light);
    let weeks = 400_000.0;
    assert_eq!(
        calendar.finish_at(calendar.worked(0.0) + 40.0 * weeks - 8.0),
        168.0 * (weeks - 1.0) + 4.0 * 24.0 + 17.0
    );
    assert_eq!(calendar.start_at(calendar.worked(0.0) - 40.0 * weeks), -168.0 * weeks + 8.0);
}

/// On the hour, on the minute, or on no grid at all.
fn patterns() -> impl Strategy<Value = Pattern> {
    prop_oneof![Just(1.0), Just(7.0 / 60.0), Just(0.777)].prop_flat_map(|step: f64| {
        let day = prop::collection::btree_set(0..=(24.0 / step) as u32, 0..6).prop_map(move |edges| {
            let edges: Vec<f64> = edges.into_iter().map(|edge| f64::from(edge) * step).collect();
            edges.chunks_exact(2).map(|pair| (pair[0], pair[1])).collect::<Vec<_>>()
        });
        let exceptions = prop::collection::btree_map(-30..60, day.clone(), 0..12);
        (prop::array::uniform7(day), exceptions).prop_map(|(week, exceptions)| Pattern { week, exceptions })
    })
}

proptest! {
    #![proptest_config(ProptestConfig { rng_seed: prop::test_runner::RngSeed::Fixed(2), failure_persistence: None, ..ProptestConfig::default() })]

    #[test]
    fn lookups_agree_with_a_walk(pattern in patterns(), from in -3000.0..9000.0_f64, hours in 0.01..400.0_f64) {
        prop_assume!(pattern.has_weekly_work());
        let calendar = Calendar::new(&pattern, Use::Light);
        let counted = calendar.worked(from + hours) - calendar.worked(from);
        prop_assert!((counted - walked(&pattern, from, from + hours)).abs() < 1e-6);

        let finish = calendar.finish_at(calendar.worked(from) + hours);
        prop_assert!((walked(&pattern, from, finish) - hours).abs() < 1e-5);
        prop_assert!(walked(&pattern, finish - 1e-3, finish) > 0.0);
        let start = calendar.start_at(calendar.worked(from));
        prop_assert!(walked(&pattern, from, start) < 1e-5 && walked(&pattern, start, start + 1e-3) > 0.0);
    }

    #[test]
    fn an_intersection_works_when_both_do(a in patterns(), b in patterns(), instant in -900.0..2000.0_f64) {
        let works = |pattern: &Pattern| walked(pattern, instant, instant + 1e-7) > 0.0;
        prop_assert_eq!(works(&a.intersection(&b)), works(&a) && works(&b));
    }
}
