//! How long people take over a piece of work, given their calendars and their sickness.

use crate::calendar::{Calendar, NEVER, Period, TOLERANCE};
use crate::plan::{LARGEST_CREW, Shift};

#[derive(Clone, Copy)]
pub struct Worker<'a> {
    pub shift: &'a Shift,
    /// Hours of effort worked off in an hour.
    pub speed: f64,
    /// Spells of sickness, in order.
    pub sick: &'a [Period],
}

impl Worker<'_> {
    #[inline]
    fn spells_after(&self, instant: f64) -> &[Period] {
        &self.sick[self.sick.partition_point(|spell| spell.1 <= instant)..]
    }

    #[inline]
    fn healthy_hours(&self, calendar: &Calendar, from: f64, to: f64) -> f64 {
        let mut hours = calendar.worked(to) - calendar.worked(from);
        for spell in self.spells_after(from).iter().take_while(|spell| spell.0 < to) {
            hours -= calendar.worked(spell.1.min(to)) - calendar.worked(spell.0.max(from));
        }
        hours
    }

    /// The effort that this person can work off between two instants.
    pub fn effort_between(&self, from: f64, to: f64) -> f64 {
        self.speed * self.healthy_hours(&self.shift.calendar, from, to)
    }

    fn finish_of(&self, from: f64, hours: f64) -> f64 {
        let calendar = &self.shift.calendar;
        let mut worked = calendar.worked(from) + hours;
        for spell in self.spells_after(from) {
            let onset = calendar.worked(spell.0.max(from));
            if onset >= worked - TOLERANCE {
                break;
            }
            worked += calendar.worked(spell.1) - onset;
        }
        calendar.finish_at(worked).max(from)
    }

    fn start_for(&self, finish: f64, hours: f64) -> f64 {
        let calendar = &self.shift.calendar;
        let mut worked = calendar.worked(finish) - hours;
        for spell in self.sick[..self.sick.partition_point(|spell| spell.0 < finish)].iter().rev() {
            let recovery = calendar.worked(spell.1.min(finish));
            if recovery <= worked + TOLERANCE {
                break;
            }
            worked -= recovery - calendar.worked(spell.0);
        }
        calendar.start_at(worked).min(finish)
    }

    /// The next stretch of unbroken work at or after an instant.
    fn stretch_from(&self, instant: f64) -> Period {
        let mut stretch = self.shift.calendar.stretch_from(instant);
        for spell in self.spells_after(instant) {
            if spell.0 > stretch.0 + TOLERANCE {
                return (stretch.0, stretch.1.min(spell.0));
            }
            if spell.1 > stretch.0 {
                stretch = self.shift.calendar.stretch_from(spell.1);
            }
        }
        stretch
    }
}

/// The first moment at which anyone of the crew works.
pub fn first_working_moment(crew: &[Worker], from: f64) -> f64 {
    crew.iter().map(|worker| worker.stretch_from(from).0).fold(f64::INFINITY, f64::min)
}

/// The next stretch in which the same people work: its start, its end and their speed together.
fn steady_stretch(crew: &[Worker], from: f64) -> (f64, f64, f64) {
    let mut stretches = [(f64::INFINITY, f64::INFINITY); LARGEST_CREW];
    stretches.iter_mut().zip(crew).for_each(|(stretch, worker)| *stretch = worker.stretch_from(from));
    let start = stretches.iter().map(|stretch| stretch.0).fold(f64::INFINITY, f64::min);
    let (mut end, mut speed) = (f64::INFINITY, 0.0);
    for (stretch, worker) in stretches.iter().zip(crew) {
        let works = stretch.0 <= start + TOLERANCE;
        end = end.min(if works { stretch.1 } else { stretch.0 });
        speed += if works { worker.speed } else { 0.0 };
    }
    (start, end, speed)
}

/// When a crew of at most `LARGEST_CREW`, taken at `from`, has worked off the effort.
///
/// Nobody can be done before the first of them has done a fair share, so each leap to that instant is safe. Only the
/// last day or so is walked.
pub fn finish_of(crew: &[Worker], from: f64, effort: f64) -> f64 {
    const WALKED_HOURS: f64 = 8.0;
    let speed: f64 = crew.iter().map(|worker| worker.speed).sum();
    if let [alone] = crew {
        return alone.finish_of(from, effort / speed);
    }
    let (mut now, mut left) = (from, effort);
    while left > TOLERANCE * speed && now < NEVER {
        if left > WALKED_HOURS * speed {
            let leap = crew.iter().map(|worker| worker.finish_of(now, left / speed)).fold(f64::INFINITY, f64::min);
            left -= crew.iter().map(|worker| worker.effort_between(now, leap)).sum::<f64>();
            now = leap;
        } else {
            let (start, end, speed_now) = steady_stretch(crew, now);
            now = end.min(start + left / speed_now);
            left -= (now - start) * speed_now;
        }
    }
    now
}

/// The latest start from which a crew works off the effort by `finish`.
pub fn start_for(crew: &[Worker], finish: f64, effort: f64) -> f64 {
    let speed: f64 = crew.iter().map(|worker| worker.speed).sum();
    // With everyone doing a fair share, it lies between the first and the last of their own starts.
    let starts = crew.iter().map(|worker| worker.start_for(finish, effort / speed));
    let (mut early, mut late) =
        starts.fold((NEVER, -NEVER), |(early, late), start| (start.min(early), start.max(late)));
    if late - early <= TOLERANCE {
        return early;
    }
    while late - early > 0.1 * TOLERANCE + 1e-15 * late.abs() {
        let middle = 0.5 * (early + late);
        let possible: f64 = crew.iter().map(|worker| worker.effort_between(middle, finish)).sum();
        *(if possible >= effort - 0.1 * TOLERANCE { &mut early } else { &mut late }) = middle;
    }
    first_working_moment(crew, early)
}

/// Working hours of the project calendar between two instants in which nobody of the crew works.
/// `span` is all of its working hours between them.
#[inline]
pub fn standstill(crew: &[Worker], project: &Calendar, (from, to): Period, span: f64) -> f64 {
    let away = |worker: &Worker| span - worker.healthy_hours(&worker.shift.within_project, from, to);
    let least = crew.iter().map(away).fold(span, f64::min);
    if crew.len() == 1 || least <= TOLERANCE {
        return least.max(0.0);
    }
    let (mut now, mut still) = (from, 0.0);
    while now < to {
        let (start, end, _) = steady_stretch(crew, now);
        still += project.worked(start.min(to)) - project.worked(now);
        now = end;
    }
    still
}
