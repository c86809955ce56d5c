use super::{Row, Rows};
use crate::calendar::{NEVER, TOLERANCE};
use crate::plan::{Link, NodeKind, Plan, Times};
use crate::simd::{LANES, Lanes, each, max, min, outlined};

/// The latest time at which a link may leave its predecessor without pushing the successor past its late dates.
#[inline(always)]
fn link_limit(plan: &Plan, rows: &Rows, to: usize, link: &Link) -> Row {
    let mut limit = if link.kind.bounds_finish() { rows.late_finish[to] } else { rows.late_start[to] };
    let successor = &plan.nodes[to];
    if successor.kind == NodeKind::Span && !link.kind.bounds_finish() {
        // A span starts with its first member; the others are free.
        let (own, first) = (&rows.start[link.from], &rows.start[to]);
        limit.update(|lane, limit| if own[lane] <= first[lane] + TOLERANCE { limit } else { NEVER });
    }
    if let Some((hours, calendar)) = successor.delay {
        limit = Lanes(plan.calendars[calendar].shift(&limit, &[-hours; LANES]));
    }
    if !link.has_lag() {
        return limit;
    }
    let calendar = &plan.calendars[link.calendar];
    let (worked, lag) = (calendar.worked_by(&limit), plan.lag(link, rows));
    let latest = calendar.starts_at(&each::<LANES>(|lane| worked[lane] - lag[lane]));
    Lanes::from_fn(|lane| if lag[lane].abs() > TOLERANCE { latest[lane] } else { limit[lane] })
}

/// Sets a node's late dates from those of its successors.
fn place_late(plan: &Plan, rows: &mut Rows, index: usize, with_deadlines: bool) {
    outlined(
        #[inline(always)]
        || place_late_in_lanes(plan, rows, index, with_deadlines),
    );
}

#[inline(always)]
fn place_late_in_lanes(plan: &Plan, rows: &mut Rows, index: usize, with_deadlines: bool) {
    let node = &plan.nodes[index];
    let capped = node.kind == NodeKind::Task && !(with_deadlines && plan.traits[index].answers_to_deadline);
    let mut finish = if capped { rows.project_finish } else { Lanes::splat(NEVER) };
    let mut start = node.start_deadline.filter(|_| with_deadlines).map(Lanes::splat);
    if let Some(deadline) = node.deadline.as_ref().filter(|_| with_deadlines) {
        finish = Lanes(rows.moment(deadline));
    }
    for (to, link) in plan.successors.of(index) {
        if link.actual.is_some() || plan.nodes[*to as usize].passive {
            continue;
        }
        let limit = link_limit(plan, rows, *to as usize, link);
        let end = if link.kind.leaves_finish() { &mut finish } else { start.get_or_insert(limit) };
        end.update(|lane, time| min(time, limit[lane]));
    }
    if node.kind == NodeKind::Span {
        (rows.late_start[index], rows.late_finish[index]) = (start.unwrap_or(Lanes::splat(NEVER)), finish);
        return;
    }

    let calendar = &plan.calendars[node.calendar];
    let duration = plan.duration(index, rows);
    let mut begun = Lanes(calendar.worked_by(&finish));
    begun.update(|lane, worked| worked - duration[lane]);
    if let Some(start) = start {
        let worked = calendar.worked_by(&start);
        begun.update(|lane, begun| min(begun, worked[lane]));
        if node.links.iter().any(|link| link.kind.bounds_finish()) {
            let by_start = calendar.starts_at(&each::<LANES>(|lane| begun[lane] + duration[lane]));
            finish.update(|lane, finish| min(finish, by_start[lane]));
        }
    }
    let late_start = calendar.starts_at(&begun);
    rows.late_start[index].update(|lane, _| min(late_start[lane], finish[lane]));
    rows.late_finish[index] = finish;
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
