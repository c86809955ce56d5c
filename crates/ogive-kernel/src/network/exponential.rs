use crate::distribution::Distribution;
use crate::simd::{Lanes, min};
use std::f32::consts::{FRAC_1_SQRT_2, LN_2};

/// The commonest delay, drawn by its closed-form inverse CDF, which is several times faster than a table.
#[derive(Clone, Copy, Debug)]
pub struct Exponential {
    mean: f32,
    high: f32,
    /// The probability below `high`.
    mass: f32,
}

/// The natural logarithm of a positive number, to single precision: 2 artanh((m − 1)/(m + 1)) for its mantissa m.
#[inline(always)]
fn ln(value: f32) -> f32 {
    let exponent = (value.to_bits().wrapping_sub(FRAC_1_SQRT_2.to_bits()) as i32) >> 23;
    let mantissa = f32::from_bits(value.to_bits().wrapping_sub((exponent << 23) as u32));
    let ratio = (mantissa - 1.0) / (mantissa + 1.0);
    let square = ratio * ratio;
    exponent as f32 * LN_2 + ratio * (2.0 + square * (2.0 / 3.0 + square * (2.0 / 5.0 + square * (2.0 / 7.0))))
}

impl Exponential {
    /// None for any other distribution, and for one cut so short that single precision would coarsen it.
    pub fn of(distribution: &Distribution) -> Option<Self> {
        let Distribution::Weibull { shape: 1.0, scale, low: None, high } = *distribution else { return None };
        let high = high.unwrap_or(f64::INFINITY);
        let mass = -(-high / scale).exp_m1();
        (scale > 0.0 && mass > 0.1).then_some(Self { mean: scale as f32, high: high as f32, mass: mass as f32 })
    }

    #[inline(always)]
    pub fn quantiles(self, uniforms: &Lanes<f32>) -> Lanes<f32> {
        Lanes::from_fn(|lane| min(-self.mean * ln(1.0 - uniforms[lane] * self.mass), self.high))
    }
}
