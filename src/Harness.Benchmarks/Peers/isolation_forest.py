"""scikit-learn's isolation forest. The answer is the mean score, as single scores are random."""

from driver import need, race

ensemble = need("sklearn.ensemble")
race(lambda rows: [-ensemble.IsolationForest(random_state=0).fit(rows).score_samples(rows).mean()])
