/// Mean, deviation, skewness and excess kurtosis, in their population forms. The last three are 0 for a constant.
pub fn moments(values: &[f64]) -> [f64; 4] {
    let (count, first) = (values.len() as f64, values.first().copied().unwrap_or(f64::NAN));
    // Summing offsets from the first value keeps a constant exactly constant.
    let mean = first + values.iter().map(|value| value - first).sum::<f64>() / count;
    let [second, third, fourth] = values.iter().fold([0.0; 3], |[second, third, fourth], value| {
        let (deviation, square) = (value - mean, (value - mean) * (value - mean));
        [second + square, third + square * deviation, fourth + square * square]
    });
    let variance = second / count;
    let std_dev = variance.sqrt();
    if std_dev <= 1e-12 * mean.abs() {
        return [mean, 0.0, 0.0, 0.0];
    }
    [mean, std_dev, third / count / (variance * std_dev), fourth / count / (variance * variance) - 3.0]
}
