"""scikit-learn's one-class SVM at LIBSVM's defaults, fitted on the rows that it scores."""

from driver import need, race

svm = need("sklearn.svm")
race(lambda rows: -svm.OneClassSVM(gamma="auto").fit(rows).decision_function(rows))
