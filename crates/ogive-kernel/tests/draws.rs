use ogive_kernel::distribution::Copula;
use ogive_kernel::draw::{Block, Sampling, Stream};
use ogive_kernel::simd::LANES;

const COUNT: usize = 1 << 16;
/// Five standard errors of a correlation between independent series.
const NO_CORRELATION: f64 = 5.0 / 256.0;

fn series(seed: u64, stream: Stream, count: usize, sampling: Sampling) -> Vec<f64> {
    let blocks = (0..count).step_by(LANES).flat_map(|first| Block::new(seed, first, sampling).uniforms(stream).0);
    blocks.take(count).map(f64::from).collect()
}

fn random(seed: u64, stream: u64) -> Vec<f64> {
    series(seed, Stream::new(stream), COUNT, Sampling::Random)
}

/// Pearson's correlation for uniforms, whose mean is 1/2 and whose variance is 1/12.
fn correlation(a: &[f64], b: &[f64]) -> f64 {
    12.0 * a.iter().zip(b).map(|(a, b)| (a - 0.5) * (b - 0.5)).sum::<f64>() / a.len().min(b.len()) as f64
}

fn assert_uniform(mut values: Vec<f64>) {
    values.sort_by(f64::total_cmp);
    let count = values.len() as f64;
    let gap = values.iter().enumerate().map(|(rank, value)| (value - rank as f64 / count).abs()).fold(0.0, f64::max);
    assert!(gap * count.sqrt() < 2.2, "Kolmogorov-Smirnov distance {gap}");
}

#[test]
fn every_stream_is_uniform() {
    (0..20).for_each(|stream| assert_uniform(random(1, stream)));
}

#[test]
fn neighbouring_streams_seeds_and_iterations_are_uncorrelated() {
    for index in 0..40 {
        let own = random(7, index);
        let child = series(7, Stream::new(index).child(0), COUNT, Sampling::Random);
        let others = [random(7, index + 1), random(8, index), child, own[1..].to_vec(), own[LANES..].to_vec()];
        for other in others {
            assert!(correlation(&own, &other).abs() < NO_CORRELATION, "stream {index}");
        }
    }
}

#[test]
fn pairs_of_streams_fill_the_square_evenly() {
    for stream in 0..40 {
        let mut cells = [0.0_f64; 256];
        for (a, b) in random(3, stream).into_iter().zip(random(3, stream + 1)) {
            cells[(a * 16.0) as usize * 16 + (b * 16.0) as usize] += 1.0;
        }
        let chi_square: f64 = cells.iter().map(|count| (count - 256.0).powi(2) / 256.0).sum();
        // 255 degrees of freedom: mean 255, deviation 22.6.
        assert!((150.0..375.0).contains(&chi_square), "stream {stream}: {chi_square}");
    }
}

#[test]
fn a_latin_hypercube_visits_every_stratum_once() {
    for count in [1, 2, 3, 64, 65, 1000, 1025] {
        let mut values = series(5, Stream::new(9), count, Sampling::LatinHypercube { iterations: count as u32 });
        values.sort_by(f64::total_cmp);
        for (stratum, value) in values.iter().enumerate() {
            assert!((value * count as f64 - stratum as f64 - 0.5).abs() <= 0.5001, "{count} strata");
        }
    }
}

#[test]
fn latin_hypercube_streams_are_uncorrelated() {
    let sampling = Sampling::LatinHypercube { iterations: COUNT as u32 };
    for stream in 0..20 {
        let [a, b] = [stream, stream + 1].map(|id| series(5, Stream::new(id), COUNT, sampling));
        assert!(correlation(&a, &b).abs() < NO_CORRELATION);
    }
}

#[test]
fn the_copula_gives_the_rank_correlation_and_keeps_uniforms_uniform() {
    for wanted in [0.2, 0.5, 0.9, 1.0] {
        let copula = Copula::new(wanted);
        let [a, b] = [1, 2].map(|stream| {
            let correlated = (0..COUNT).step_by(LANES).flat_map(|first| {
                let block = Block::new(11, first, Sampling::Random);
                copula
                    .correlate(&block.uniforms(Stream::new(stream)), &copula.common(&block.uniforms(Stream::new(0))))
                    .0
            });
            correlated.map(f64::from).collect::<Vec<_>>()
        });
        assert!((correlation(&a, &b) - wanted).abs() < NO_CORRELATION, "{wanted}");
        assert_uniform(a);
    }
}
