//! Interleaved timing.

use std::hint::black_box;
use std::time::{Duration, Instant};

const FEWEST_ROUNDS: usize = 11;

/// A piece of work that times itself.
pub struct Timer<'a>(Box<dyn Fn() -> Duration + 'a>);

impl<'a> Timer<'a> {
    /// Times `work`, and the dropping of what it returns.
    pub fn new<T>(work: impl Fn() -> T + 'a) -> Self {
        Self(Box::new(move || {
            let start = Instant::now();
            drop(black_box(work()));
            start.elapsed()
        }))
    }
}

/// One timer's seconds, round by round.
#[derive(Clone, Default)]
pub struct Samples(Vec<f64>);

impl Samples {
    pub fn median(&self) -> f64 {
        Quartiles::of(self.0.clone()).median
    }

    /// These times over `other`'s. Pairing them by round cancels drift in the machine's speed.
    pub fn over(&self, other: &Self) -> Quartiles {
        Quartiles::of(self.0.iter().zip(&other.0).map(|(own, other)| own / other).collect())
    }
}

#[derive(Clone, Copy)]
pub struct Quartiles {
    pub lower: f64,
    pub median: f64,
    pub upper: f64,
}

impl Quartiles {
    /// There must be at least one value.
    pub fn of(mut values: Vec<f64>) -> Self {
        values.sort_by(f64::total_cmp);
        let quartile = |number: usize| values[values.len() * number / 4];
        Self { lower: quartile(1), median: quartile(2), upper: quartile(3) }
    }
}

/// Runs all the timers once a round, in shuffled order, until `budget` is spent.
pub fn interleave(timers: &[&Timer<'_>], budget: Duration) -> Vec<Samples> {
    let mut samples = vec![Samples::default(); timers.len()];
    let mut order: Vec<usize> = (0..timers.len()).collect();
    let mut random = fastrand::Rng::with_seed(1);
    let start = Instant::now();
    for _ in (0..).take_while(|&round| round < FEWEST_ROUNDS || start.elapsed() < budget) {
        random.shuffle(&mut order);
        for &index in &order {
            let Timer(time) = timers[index];
            // The first run pays for what the previous contestant left in the caches and on the heap,
            // so it is not counted. The second pays for what the first left.
            time();
            samples[index].0.push(time().as_secs_f64());
        }
    }
    samples
}
