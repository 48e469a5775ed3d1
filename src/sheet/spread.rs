//! Moves things on a line apart, as little as will do.

/// Places for `wanted`, which is in rising order, that are at least `least` apart.
pub fn spread(wanted: &[f64], least: f64) -> Vec<f64> {
    // Each cluster is a run of evenly spaced places: the sum of where its members would have it start, and their count.
    let mut clusters: Vec<(f64, f64)> = Vec::new();
    for place in wanted {
        let (mut sum, mut count) = (*place, 1.0);
        while let Some((last_sum, last_count)) =
            clusters.pop_if(|(last_sum, last_count)| *last_sum / *last_count + least * *last_count > sum / count)
        {
            (sum, count) = (last_sum + sum - least * last_count * count, last_count + count);
        }
        clusters.push((sum, count));
    }
    clusters
        .iter()
        .flat_map(|(sum, count)| (0..*count as usize).map(move |index| sum / count + least * index as f64))
        .collect()
}
