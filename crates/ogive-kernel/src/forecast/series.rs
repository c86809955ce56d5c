use crate::simd::{LANES, Lanes};

/// Each node's values in the first iterations, kept in single precision as offsets from a value of its own, so that a
/// constant stays exact.
#[derive(Default)]
pub struct Series {
    chunks: Vec<Chunk>,
}

struct Chunk {
    iterations: usize,
    references: Vec<f64>,
    /// Node by node, each padded to whole blocks.
    offsets: Vec<f32>,
}

impl Chunk {
    fn stride(&self) -> usize {
        self.iterations.next_multiple_of(LANES)
    }
}

impl Series {
    pub fn of_chunk(nodes: usize, iterations: usize) -> Self {
        let offsets = vec![0.0; nodes * iterations.next_multiple_of(LANES)];
        Self {
            chunks: (iterations > 0)
                .then(|| Chunk { iterations, references: vec![0.0; nodes], offsets })
                .into_iter()
                .collect(),
        }
    }

    #[inline(always)]
    pub fn has_room(&self, within_chunk: usize) -> bool {
        self.chunks.first().is_some_and(|chunk| within_chunk < chunk.iterations)
    }

    /// Keeps a block that begins at `within_chunk`, if the chunk has room for it.
    #[inline(always)]
    pub fn keep(&mut self, node: usize, within_chunk: usize, values: &[f64; LANES]) {
        let Some(chunk) = self.chunks.first_mut().filter(|chunk| within_chunk < chunk.iterations) else { return };
        if within_chunk == 0 {
            chunk.references[node] = values[0];
        }
        let (reference, at) = (chunk.references[node], node * chunk.stride() + within_chunk);
        let offsets = Lanes::from_fn(|lane| (values[lane] - reference) as f32);
        chunk.offsets[at..at + LANES].copy_from_slice(&offsets.0);
    }

    pub fn append(&mut self, later: Self) {
        self.chunks.extend(later.chunks);
    }

    /// Replaces `values` by a node's, in the order of the iterations.
    #[inline(always)]
    pub fn gather(&self, node: usize, values: &mut Vec<f64>) {
        values.clear();
        for chunk in &self.chunks {
            let offsets = &chunk.offsets[node * chunk.stride()..][..chunk.iterations];
            let reference = chunk.references[node];
            values.extend(offsets.iter().map(move |&offset| reference + f64::from(offset)));
        }
    }
}
