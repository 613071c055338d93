name: copula-mixtures-density
title: Density estimation (Table 1)
paper: Online copula mixtures (Fujimaki, Sogawa and Morinaga, 2011)
description: >-
  The log-likelihood of held-out rows, by ten-fold cross-validation, for the copula mixture and for its rival in the paper, a
  variational Dirichlet-process mixture of Gaussians (vdp-gmm). Higher is better.
assumptions:
  - The paper does not say how the columns were scaled, which shifts every log-likelihood. They are used as they come.
  - Our copy of Table 1 has lost its minus signs. They are restored from the paper's account of which method won.
protocol: density
seed: 2011
data:
  - catalog: iris
  - catalog: forest-fires
  - catalog: yeast
  - catalog: wine-quality
  - { catalog: corel-cooc-texture, optional: true }
  - { catalog: corel-color-moments, optional: true }
  - { catalog: year-prediction-msd, optional: true }
sample: { folds: 10 }
detectors:
  - copula-mixture
  - vdp-gmm

tables:
  - { title: Table 1, measure: log-likelihood, rows: data, columns: method, average: false }
  - { measure: components, rows: data, columns: method, average: false }
  - { measure: floored, where: { method: copula-mixture }, rows: data, columns: method, average: false,
      note: "Where a component's values repeat, 'variance-floor' sets the likelihood." }

published:
  - source: Table 1
    measure: log-likelihood
    runs: 10
    columns: { method: [copula-mixture, vdp-gmm] }
    values:
      iris:                [-4.60 ± 3.41,  -2.00 ± 0.99]
      forest-fires:        [-21.51 ± 2.90, -24.78 ± 0.23]
      yeast:               [31.77 ± 3.49,  2.081 ± 2.91]
      wine-quality:        [-3.76 ± 0.66,  -5.68 ± 1.73]
      corel-cooc-texture:  [16.16 ± 0.90,  15.50 ± 0.86]
      corel-color-moments: [-7.51 ± 0.62,  -7.45 ± 0.64]
      year-prediction-msd: [-13.59 ± 0.09, -13.59 ± 0.12]
    notes:
      - { where: { data: yeast, method: vdp-gmm }, text: The sign of this value is unknown. }

claims:
  - { text: The Gaussian mixture is better on iris., source: Section 4.3,
      measure: log-likelihood, where: { data: iris }, of: { method: vdp-gmm }, expect: higher }
  - { text: "The copula mixture is better on forest fires, yeast and wine quality.", source: Section 4.3,
      measure: log-likelihood, where: { data: [forest-fires, yeast, wine-quality] }, of: { method: copula-mixture }, expect: higher, each: data }
  - { text: The copula mixture is better on the Corel textures., source: Section 4.3,
      measure: log-likelihood, where: { data: corel-cooc-texture }, of: { method: copula-mixture }, expect: higher }
