use super::{Row, Rows};
use crate::calendar::NEVER;
use crate::plan::{NodeKind, Plan};
use crate::simd::{LANES, Lanes, each, max, min, outlined};

/// Sets a node's late dates from those of its successors.
fn place_late(plan: &Plan, rows: &mut Rows, index: usize, with_deadlines: bool) {
    outlined(
        #[inline(always)]
        || {
            let mut limits = plan.own_limits(index, &rows.project_finish, with_deadlines, rows);
            for (to, link) in plan.successors.of(index) {
                let to = *to as usize;
                if link.actual.is_none() && !plan.traits[to].passive {
                    let late = if link.kind.bounds_finish() { &rows.late_finish[to] } else { &rows.late_start[to] };
                    limits.tighten(link.kind.leaves_finish(), plan.link_limit(to, link, late, rows));
                }
            }
            let (start, finish) = plan.place_late(index, limits, rows);
            (rows.late_start[index], rows.late_finish[index]) = (Lanes(start), Lanes(finish));
        },
    );
}

/// Fills the late dates: to the project's finish, or also to deadlines.
#[inline(always)]
pub fn backward(plan: &Plan, rows: &mut Rows, with_deadlines: bool) {
    for (node, traits) in plan.traits.iter().enumerate().rev() {
        if !traits.plain_backward {
            place_late(plan, rows, node, with_deadlines);
            continue;
        }
        let uncapped = with_deadlines && traits.answers_to_deadline;
        let mut finish = if uncapped { Lanes::splat(NEVER) } else { rows.project_finish };
        for (to, _) in plan.successors.of(node) {
            let start = &rows.late_start[*to as usize];
            finish.update(|lane, finish| min(finish, start[lane]));
        }
        let work = &rows.work[node];
        rows.late_start[node].update(|lane, _| finish[lane] - work[lane]);
    }
}

/// Moves the tasks that run as late as possible as far as their successors' early dates allow, successors first.
pub fn slide(plan: &Plan, rows: &mut Rows) {
    for (index, node) in plan.nodes.iter().enumerate().rev() {
        let slides = node.as_late_as_possible && node.pinned.is_none();
        if slides || node.kind != NodeKind::Task {
            place_late(plan, rows, index, false);
        }
        if node.kind != NodeKind::Task {
            continue;
        }
        if slides {
            let late_start = rows.late_start[index];
            rows.start[index].update(|lane, start| max(start, late_start[lane]));
            let finish = plan.calendars[node.calendar].shift(&rows.start[index], &rows.work[index]);
            rows.finish[index].update(|lane, early| max(early, finish[lane]));
        }
        (rows.late_start[index], rows.late_finish[index]) = (rows.start[index], rows.finish[index]);
    }
    for index in (0..plan.nodes.len()).filter(|&index| plan.traits[index].kind == NodeKind::Span) {
        let (start, finish) = plan.place(index, &plan.bounds(index, rows), &rows.work[index], true);
        (rows.start[index], rows.finish[index]) = (Lanes(start), Lanes(finish));
    }
}

/// A summary has the least float of its unfinished members, and is critical when one of them is.
#[inline(always)]
pub fn summarise_spans(plan: &Plan, rows: &mut Rows) {
    let calendar = plan.project_calendar();
    for (index, node) in plan.nodes.iter().enumerate().filter(|(index, _)| plan.traits[*index].kind == NodeKind::Span) {
        let open = node.links.iter().filter(|link| link.kind.bounds_finish() && link.actual.is_none());
        let mut least: Option<Row> = None;
        for link in open {
            let early = calendar.worked_by(&rows.start[link.from]);
            let late = calendar.worked_by(&rows.late_start[link.from]);
            least.get_or_insert(Lanes::splat(NEVER)).update(|lane, least| min(least, late[lane] - early[lane]));
            if !node.passive {
                rows.critical[index] |= rows.critical[link.from];
            }
        }
        let float = least.unwrap_or(Lanes::splat(0.0));
        let begun = calendar.worked_by(&rows.start[index]);
        rows.late_start[index] = Lanes(calendar.starts_at(&each::<LANES>(|lane| begun[lane] + float[lane])));
    }
}
