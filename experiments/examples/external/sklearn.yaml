# Needs a python3 with scikit-learn, and --allow-commands.
name: example-sklearn
title: scikit-learn's isolation forest beside ours
protocol: anomaly
repetitions: 5
data:
  - catalog: shuttle
    prepare:
      - subsample: { size: 3000 }
detectors:
  - { name: scikit-learn, method: external, command: [python3, sklearn_detector.py], parameters: { n_estimators: [25, 100] } }
  - isolation-forest
