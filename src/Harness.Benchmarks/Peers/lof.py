"""scikit-learn's local outlier factor of each row, with 30 neighbours."""

from driver import need, race

neighbors = need("sklearn.neighbors")
race(lambda rows: -neighbors.LocalOutlierFactor(30).fit(rows).negative_outlier_factor_)
