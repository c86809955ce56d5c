/// A time and a node, packed so that events order by comparing one integer.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub struct Event(u128);

impl Event {
    pub fn new(time: f64, node: usize, ends: bool) -> Self {
        let bits = time.to_bits();
        let ordered = if bits >> 63 == 0 { bits | 1 << 63 } else { !bits };
        Self(u128::from(ordered) << 64 | (node as u128) << 1 | u128::from(ends))
    }

    pub fn time(self) -> f64 {
        let ordered = (self.0 >> 64) as u64;
        f64::from_bits(if ordered >> 63 == 1 { ordered & !(1 << 63) } else { !ordered })
    }

    pub fn node(self) -> usize {
        (self.0 as u64 >> 1) as usize
    }

    pub fn ends(self) -> bool {
        self.0 & 1 == 1
    }
}
