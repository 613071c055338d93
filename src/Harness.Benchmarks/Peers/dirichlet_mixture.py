"""scikit-learn's variational Dirichlet-process mixture: the mean log density of the rows that it was fitted on."""

from driver import need, race

mixture = need("sklearn.mixture")
race(lambda rows: [mixture.BayesianGaussianMixture(n_components=20, max_iter=1000, random_state=0).fit(rows).score(rows)])
