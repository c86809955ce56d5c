use super::empirical::Empirical;
use super::standard::Standard;
use super::table::Table;
use super::triangular::Triangular;
use super::{Distribution, Flaw, require};
use crate::simd::{Lanes, max, min, outlined};
use std::ops::{Add, Mul};
use std::sync::Arc;

/// A precision in which draws can be delivered.
pub trait Real: Copy + Default + PartialOrd + From<f32> + Add<Output = Self> + Mul<Output = Self> {
    fn from_f64(value: f64) -> Self;
}

impl Real for f32 {
    #[inline(always)]
    fn from_f64(value: f64) -> Self {
        value as f32
    }
}

impl Real for f64 {
    #[inline(always)]
    fn from_f64(value: f64) -> Self {
        value
    }
}

#[derive(Clone, Debug)]
enum Shape {
    Fixed,
    Uniform,
    Triangular(Triangular),
    Tabled(Arc<Tabled>),
    Empirical(Arc<Empirical>),
}

#[derive(Debug)]
struct Tabled {
    table: Table,
    low: f64,
    high: f64,
}

/// A distribution made ready to draw from: `offset + scale × shape`.
///
/// The shape is computed in single precision and the rest in the caller's, so a fixed value stays exact.
///
/// ```
/// use ogive_kernel::distribution::{Distribution, Sampler};
///
/// let sampler = Sampler::new(&Distribution::Triangular { low: 2.0, mode: 4.0, high: 6.0 }).unwrap();
/// assert_eq!(sampler.quantile(0.5), 4.0);
/// ```
#[derive(Clone, Debug)]
pub struct Sampler {
    shape: Shape,
    offset: f64,
    scale: f64,
    mean: f64,
}

fn positive(parameters: &[f64]) -> Result<(), Flaw> {
    require(parameters.iter().all(|&parameter| parameter > 0.0 && parameter.is_finite()), Flaw::BadParameters)
}

impl Sampler {
    pub fn new(distribution: &Distribution) -> Result<Self, Flaw> {
        Self::above(distribution, f64::NEG_INFINITY)
    }

    /// The distribution on condition of exceeding `floor`.
    pub fn above(distribution: &Distribution, floor: f64) -> Result<Self, Flaw> {
        let tabled = |family, offset, scale, low: Option<f64>, high: Option<f64>| {
            let low = low.map_or(floor, |low| low.max(floor));
            Self::tabled(family, offset, scale, low, high.unwrap_or(f64::INFINITY))
        };
        match *distribution {
            Distribution::Fixed { value } => Self::uniform(value, value, floor),
            Distribution::Uniform { low, high } => Self::uniform(low, high, floor),
            Distribution::Triangular { low, mode, high } => Self::triangular(low, mode, high, floor),
            Distribution::Beta { alpha, beta, low, high } => {
                positive(&[alpha, beta])?;
                tabled(Standard::Beta { alpha, beta }, low, high - low, Some(low), Some(high))
            }
            Distribution::Normal { mean, std_dev, low, high } => tabled(Standard::Normal, mean, std_dev, low, high),
            Distribution::Lognormal { mu, sigma, shift, low, high } => {
                positive(&[sigma])?;
                tabled(Standard::Lognormal { sigma }, shift, mu.exp(), low, high)
            }
            Distribution::Gamma { shape, scale, low, high } => {
                positive(&[shape])?;
                tabled(Standard::Gamma { shape }, 0.0, scale, low, high)
            }
            Distribution::Weibull { shape, scale, low, high } => {
                positive(&[shape])?;
                tabled(Standard::Weibull { shape }, 0.0, scale, low, high)
            }
            Distribution::Empirical { ref values, ref weights } => {
                let (empirical, mean) = Empirical::above(floor, values, weights)?;
                Ok(Self { shape: Shape::Empirical(Arc::new(empirical)), offset: 0.0, scale: 1.0, mean })
            }
        }
    }

    pub fn fixed(value: f64) -> Self {
        Self { shape: Shape::Fixed, offset: value, scale: 0.0, mean: value }
    }

    fn uniform(low: f64, high: f64, floor: f64) -> Result<Self, Flaw> {
        require(low <= high && (high - low).is_finite(), Flaw::BadParameters)?;
        require(high > floor, Flaw::NoMass)?;
        let low = low.max(floor);
        if low == high {
            return Ok(Self::fixed(low));
        }
        Ok(Self { shape: Shape::Uniform, offset: low, scale: high - low, mean: 0.5 * (low + high) })
    }

    fn triangular(low: f64, mode: f64, high: f64, floor: f64) -> Result<Self, Flaw> {
        require(low <= mode && mode <= high && (high - low).is_finite(), Flaw::BadParameters)?;
        if low == high || high <= floor {
            return Self::uniform(low, high, floor);
        }
        let range = high - low;
        let (triangular, mean) = Triangular::above((floor - low).max(0.0) / range, (mode - low) / range);
        Ok(Self { shape: Shape::Triangular(triangular), offset: low, scale: range, mean: low + range * mean })
    }

    fn tabled(family: Standard, offset: f64, scale: f64, low: f64, high: f64) -> Result<Self, Flaw> {
        positive(&[scale])?;
        require(offset.is_finite(), Flaw::BadParameters)?;
        let table = Table::new(family, (low - offset) / scale, (high - offset) / scale)?;
        let mean = offset + scale * table.mean;
        Ok(Self { shape: Shape::Tabled(Arc::new(Tabled { table, low, high })), offset, scale, mean })
    }

    pub fn mean(&self) -> f64 {
        self.mean
    }

    pub fn is_fixed(&self) -> bool {
        matches!(self.shape, Shape::Fixed)
    }

    /// Whether a larger uniform always gives a larger value, so that the uniform can stand for the value's rank.
    pub fn is_continuous(&self) -> bool {
        !matches!(self.shape, Shape::Fixed | Shape::Empirical(_))
    }

    #[inline(always)]
    pub fn quantiles<T: Real>(&self, uniforms: &Lanes<f32>) -> Lanes<T> {
        let (offset, scale) = (T::from_f64(self.offset), T::from_f64(self.scale));
        let placed = |standard: f32| offset + scale * T::from(standard);
        match &self.shape {
            Shape::Fixed => Lanes::splat(offset),
            Shape::Uniform => Lanes::from_fn(|lane| placed(uniforms[lane])),
            Shape::Triangular(triangular) => {
                let standard = triangular.quantiles(uniforms);
                Lanes::from_fn(|lane| placed(standard[lane]))
            }
            Shape::Tabled(tabled) => {
                let standard = outlined(
                    #[inline(always)]
                    || tabled.table.quantiles(uniforms),
                );
                let (low, high) = (T::from_f64(tabled.low), T::from_f64(tabled.high));
                Lanes::from_fn(|lane| min(max(placed(standard[lane]), low), high))
            }
            Shape::Empirical(empirical) => {
                let values = outlined(
                    #[inline(always)]
                    || empirical.quantiles(uniforms),
                );
                Lanes::from_fn(|lane| T::from_f64(values[lane]))
            }
        }
    }

    pub fn quantile(&self, uniform: f32) -> f64 {
        match &self.shape {
            Shape::Tabled(tabled) => {
                min(max(self.offset + self.scale * f64::from(tabled.table.quantile(uniform)), tabled.low), tabled.high)
            }
            _ => self.quantiles::<f64>(&Lanes::splat(uniform))[0],
        }
    }
}
