"""The density test as NumPy matrix products: a log kernel is linear in the features (x_a x_b, x_a, 1).

The inputs are S1, S2, S', and then the same for the other direction. The answer is each direction's delta.
"""

from driver import need, race

np = need("numpy")
norm = need("scipy.stats").norm

RIDGE, TOLERANCE, RESAMPLES, STEP, LEVEL = 1e-6, 0.01, 4000, 0.002, 0.04
TILE = 128  # Points at a time, so that the elementwise passes stay in the cache.
FLOOR = -80.0  # exp is slow where it underflows.


def features(x):
    a, b = np.triu_indices(x.shape[1])
    return np.column_stack([x[:, a] * x[:, b], x, np.ones(len(x))])


def coefficients(centres, covariances):
    d = centres.shape[1]
    a, b = np.triu_indices(d)
    precisions = np.linalg.inv(covariances)
    pulls = np.einsum("nab,nb->na", precisions, centres)
    constants = (pulls * centres).sum(1) + np.linalg.slogdet(covariances)[1] + d * np.log(2 * np.pi)
    return np.column_stack([precisions[:, a, b] * np.where(a == b, -0.5, -1), pulls, -0.5 * constants])


def relative_exp(logs):
    """exp of each row less its largest entry, and that entry."""
    top = logs.max(1, keepdims=True)
    terms = logs - top
    return np.exp(np.maximum(terms, FLOOR, out=terms), out=terms), top[:, 0]


def log_sums(logs):
    terms, top = relative_exp(logs)
    return top + np.log(terms.sum(1))


def fit(x):
    n, d = x.shape
    a, b = np.triu_indices(d)
    phi, before = features(x), None
    covariances = np.tile(np.eye(d) * n ** (-2 / (d + 4)), (n, 1, 1))
    for _ in range(101):
        kernels = coefficients(x, covariances)
        logs = phi @ kernels.T
        np.fill_diagonal(logs, -np.inf)
        sums = np.concatenate([log_sums(logs[i : i + TILE]) for i in range(0, n, TILE)])
        objective = (sums - np.log(n - 1)).sum()
        if before is not None and abs(objective - before) < TOLERANCE * abs(before):
            break
        before = objective
        logs -= sums[:, None]
        logs -= logs.max(0)
        moments = np.exp(np.maximum(logs, FLOOR, out=logs), out=logs).T @ phi
        moments /= moments[:, -1:]
        means = moments[:, -d - 1 : -1]
        scatter = moments[:, : len(a)] - means[:, a] * x[:, b] - x[:, a] * means[:, b] + phi[:, : len(a)]
        covariances[:, a, b] = covariances[:, b, a] = scatter + RIDGE * (a == b)
    return kernels


def direction(fitted, held_out, other):
    mean, unit = fitted.mean(0), fitted.std(0, ddof=1)
    kernels = fit((fitted - mean) / unit)

    def score(rows):
        phi = features((rows - mean) / unit)
        return np.concatenate([log_sums(phi[i : i + TILE] @ kernels.T) for i in range(0, len(phi), TILE)])

    f2, f = score(held_out), score(other)
    ratio = len(f) / len(f2)
    random = np.random.default_rng(0)
    variances = np.concatenate([f2[random.integers(len(f2), size=(50, len(f2)))].var(1, ddof=1) for _ in range(RESAMPLES // 50)])
    alphas = STEP * np.arange(1, round(LEVEL / STEP))
    cutoff = (norm.ppf(alphas) * np.sqrt(len(f) * (1 + ratio) * np.quantile(variances, 1 - LEVEL + alphas))).max()
    return f.sum() - ratio * f2.sum(), cutoff


race(lambda *samples: [direction(*samples[:3])[0], direction(*samples[3:])[0]], runs=2)
