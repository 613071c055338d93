"""Half-space mass of each row with NumPy in single precision, on given directions and splits (as shares of each range)."""

from driver import need, race

np = need("numpy")
BATCH = 16


def mass(rows, directions, shares):
    columns = np.ascontiguousarray(rows.T, dtype=np.float32)
    directions, shares = directions.astype(np.float32), shares.astype(np.float32).ravel()
    projections = np.empty((BATCH, len(rows)), dtype=np.float32)
    total = np.zeros(len(rows))
    for start in range(0, len(directions), BATCH):
        batch = directions[start : start + BATCH]
        projected = np.matmul(batch, columns, out=projections[: len(batch)])
        low, high = projected.min(axis=1), projected.max(axis=1)
        is_below = projected < (low + shares[start : start + BATCH] * (high - low))[:, None]
        below = np.array([np.count_nonzero(side) for side in is_below]) / len(rows)
        np.copyto(projected, is_below)
        total += (2 * below - 1).astype(np.float32) @ projected + (1 - below).sum()
    return total / len(directions)


race(mass)
