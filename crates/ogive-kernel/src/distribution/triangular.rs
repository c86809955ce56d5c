use crate::simd::{Lanes, choose};

/// The triangular distribution on 0..1, conditioned on exceeding a floor.
#[derive(Clone, Copy, Debug)]
pub struct Triangular {
    mode: f32,
    /// The probability above the floor.
    survival: f32,
}

impl Triangular {
    /// The distribution and its mean.
    pub fn above(floor: f64, mode: f64) -> (Self, f64) {
        // `excess` is the integral of the survival function from the floor to 1.
        let (survival, excess) = if floor < mode {
            (1.0 - floor * floor / mode, (1.0 + mode) / 3.0 - floor + floor.powi(3) / (3.0 * mode))
        } else {
            ((1.0 - floor).powi(2) / (1.0 - mode), (1.0 - floor).powi(3) / (3.0 * (1.0 - mode)))
        };
        (Self { mode: mode as f32, survival: survival as f32 }, floor + excess / survival)
    }

    #[inline(always)]
    pub fn quantiles(self, uniforms: &Lanes<f32>) -> Lanes<f32> {
        let Self { mode, survival } = self;
        Lanes::from_fn(|lane| {
            let above = (1.0 - uniforms[lane]) * survival;
            let below = 1.0 - above;
            let rising = below < mode;
            let root = choose(rising, below * mode, above * (1.0 - mode)).sqrt();
            choose(rising, root, 1.0 - root)
        })
    }
}
