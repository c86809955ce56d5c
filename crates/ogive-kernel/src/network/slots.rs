use super::graph::Graph;

/// Where each node's row of values is kept. A row is used again once its node's last successor is done, so memory
/// follows the width of the network and not its size.
pub struct Slots {
    of_node: Vec<u32>,
    pub count: usize,
}

impl Slots {
    /// Rows come free only between segments of this many nodes.
    pub fn assign(graph: &Graph, segment: usize) -> Self {
        let nodes = graph.nodes.len();
        let mut readers = vec![1_u32; nodes];
        for edge in &graph.edges {
            readers[edge.source as usize] += 1;
        }
        let (mut of_node, mut free, mut count) = (Vec::with_capacity(nodes), Vec::new(), 0);
        for first in (0..nodes).step_by(segment) {
            let members = first..nodes.min(first + segment);
            for _ in members.clone() {
                of_node.push(free.pop().unwrap_or_else(|| {
                    count += 1;
                    count - 1
                }));
            }
            for node in members {
                for read in graph.incoming(node).iter().map(|edge| edge.source as usize).chain([node]) {
                    readers[read] -= 1;
                    if readers[read] == 0 {
                        free.push(of_node[read]);
                    }
                }
            }
        }
        Self { of_node, count: count as usize }
    }

    #[inline(always)]
    pub fn of(&self, node: usize) -> usize {
        self.of_node[node] as usize
    }
}
