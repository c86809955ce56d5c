//! The continuous families without location or scale, in double precision. Only table building calls these.

use statrs::function::beta::{beta_reg, ln_beta};
use statrs::function::erf::{erfc, erfc_inv};
use statrs::function::gamma::{gamma_lr, gamma_ur, ln_gamma};
use std::f64::consts::{SQRT_2, TAU};

/// Below this x, the first term of the series gives the gamma and beta CDFs.
const LN_TINY: f64 = -27.0;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Standard {
    Normal,
    Lognormal { sigma: f64 },
    Weibull { shape: f64 },
    Gamma { shape: f64 },
    Beta { alpha: f64, beta: f64 },
}

/// The probability below and above a point. Each is kept, because the smaller cannot be had from the larger.
#[derive(Clone, Copy, Debug)]
pub struct Split {
    pub below: f64,
    pub above: f64,
}

fn normal_split(score: f64) -> Split {
    Split { below: 0.5 * erfc(-score / SQRT_2), above: 0.5 * erfc(score / SQRT_2) }
}

fn softplus(y: f64) -> f64 {
    y.max(0.0) + (-y.abs()).exp().ln_1p()
}

/// A family seen through a change of variable y(x) under which its density is log-concave: a normal score, a
/// logarithm or a logit. Newton's method on the log of a tail probability then converges from anywhere.
pub struct Curve {
    family: Standard,
    ln_normaliser: f64,
}

impl Curve {
    pub fn new(family: Standard) -> Self {
        let ln_normaliser = match family {
            Standard::Normal | Standard::Lognormal { .. } => 0.5 * TAU.ln(),
            Standard::Weibull { .. } => 0.0,
            Standard::Gamma { shape } => ln_gamma(shape),
            Standard::Beta { alpha, beta } => ln_beta(alpha, beta),
        };
        Self { family, ln_normaliser }
    }

    /// The y of the density's peak.
    pub fn centre(&self) -> f64 {
        match self.family {
            Standard::Gamma { shape } => shape.ln(),
            Standard::Beta { alpha, beta } => (alpha / beta).ln(),
            _ => 0.0,
        }
    }

    pub fn y_of(&self, x: f64) -> f64 {
        match self.family {
            Standard::Normal => x,
            Standard::Lognormal { sigma } => x.max(0.0).ln() / sigma,
            Standard::Weibull { shape } => x.max(0.0).ln() * shape,
            Standard::Gamma { .. } => x.max(0.0).ln(),
            Standard::Beta { .. } => x.clamp(0.0, 1.0).ln() - (1.0 - x.clamp(0.0, 1.0)).ln(),
        }
    }

    /// x, and its derivative with respect to the probability.
    pub fn value_and_slope(&self, y: f64) -> (f64, f64) {
        let (x, ln_stretch) = match self.family {
            Standard::Normal => (y, 0.0),
            Standard::Lognormal { sigma } => ((sigma * y).exp(), sigma * y + sigma.ln()),
            Standard::Weibull { shape } => ((y / shape).exp(), y / shape - shape.ln()),
            Standard::Gamma { .. } => (y.exp(), y),
            Standard::Beta { .. } => ((-softplus(-y)).exp(), -softplus(-y) - softplus(y)),
        };
        (x, (ln_stretch - self.ln_density(y)).exp())
    }

    fn ln_density(&self, y: f64) -> f64 {
        let kernel = match self.family {
            Standard::Normal | Standard::Lognormal { .. } => -0.5 * y * y,
            Standard::Weibull { .. } => y - y.exp(),
            Standard::Gamma { shape } => shape * y - y.exp(),
            Standard::Beta { alpha, beta } => -alpha * softplus(-y) - beta * softplus(y),
        };
        kernel - self.ln_normaliser
    }

    pub fn split(&self, y: f64) -> Split {
        Split { below: self.tail(y, false), above: self.tail(y, true) }
    }

    fn tail(&self, y: f64, upper: bool) -> f64 {
        let from_below = |below: f64| if upper { 1.0 - below } else { below };
        match self.family {
            _ if y.is_infinite() => from_below(if y > 0.0 { 1.0 } else { 0.0 }),
            Standard::Normal | Standard::Lognormal { .. } => normal_split(if upper { -y } else { y }).below,
            Standard::Weibull { .. } if upper => (-y.exp()).exp(),
            Standard::Weibull { .. } => -(-y.exp()).exp_m1(),
            Standard::Gamma { shape: power } | Standard::Beta { alpha: power, .. } if y < LN_TINY => {
                from_below(self.ln_density(y).exp() / power)
            }
            Standard::Gamma { shape } if upper => gamma_ur(shape, y.min(700.0).exp()),
            Standard::Gamma { shape } => gamma_lr(shape, y.min(700.0).exp()),
            Standard::Beta { beta, .. } if y > -LN_TINY => {
                let above = self.ln_density(y).exp() / beta;
                if upper { above } else { 1.0 - above }
            }
            Standard::Beta { alpha, beta } if upper => beta_reg(beta, alpha, (-softplus(y)).exp()),
            Standard::Beta { alpha, beta } => beta_reg(alpha, beta, (-softplus(-y)).exp()),
        }
    }

    /// The y that splits the probability so, searched from a guess that has probability on both sides.
    pub fn invert(&self, target: Split, guess: f64) -> f64 {
        let upper = target.above < target.below;
        let (tail, sign) = if upper { (target.above, -1.0) } else { (target.below, 1.0) };
        match self.family {
            Standard::Normal | Standard::Lognormal { .. } => -sign * SQRT_2 * erfc_inv(2.0 * tail),
            Standard::Weibull { .. } if upper => (-tail.ln()).ln(),
            Standard::Weibull { .. } => (-(-tail).ln_1p()).ln(),
            Standard::Gamma { .. } | Standard::Beta { .. } => {
                let (mut y, mut last_inside) = (guess, self.centre());
                for _ in 0..400 {
                    let ln_tail = self.tail(y, upper).ln();
                    let miss = tail.ln() - ln_tail;
                    let step = sign * miss * (ln_tail - self.ln_density(y)).exp();
                    if !step.is_finite() {
                        y = 0.5 * (y + last_inside);
                        continue;
                    }
                    last_inside = y;
                    // A step may at most double the distance from the centre, which keeps it off flat ground.
                    let reach = 1.0 + (y - self.centre()).abs();
                    y += step.clamp(-reach, reach);
                    if miss.abs() < 1e-4 {
                        break;
                    }
                }
                y
            }
        }
    }
}
