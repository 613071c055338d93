summary: Spoken letters; Y is the anomaly
credit: Cole and Fanty (1991), doi:10.24432/C51G69
licence: Believed to be CC BY 4.0, as part of the UCI Machine Learning Repository (unconfirmed)
note: The anomalous letter is inferred from the paper's AUC for L2 depth, so agreement with that figure is no evidence.
columns: 617
sources:
  - name: the copy in github.com/ma-xu/L21FS
    rows: 7797
    files:
      - path: isolet/Isolet1.mat
        sha256: f643c3cbd2669e1e9a6110943fcf538cfc209db384f3387d33acbbe550376765
        urls:
          - https://raw.githubusercontent.com/ma-xu/L21FS/b9d4e8eb7f6d7b5ccc62f9e638bdaef798b62e5e/data/Isolet1.mat
      - path: isolet/Isolet2.mat
        sha256: f69ca6b76d196a5778d1883ec7f18a2b97c620507675cd229c4e65fbb28c9037
        urls:
          - https://raw.githubusercontent.com/ma-xu/L21FS/b9d4e8eb7f6d7b5ccc62f9e638bdaef798b62e5e/data/Isolet2.mat
      - path: isolet/Isolet3.mat
        sha256: 1d1f991f0a1b9e9decd73779ff595d7f66e4da47cac655f71fd350d2028106b7
        urls:
          - https://raw.githubusercontent.com/ma-xu/L21FS/b9d4e8eb7f6d7b5ccc62f9e638bdaef798b62e5e/data/Isolet3.mat
      - path: isolet/Isolet4.mat
        sha256: c676e6d11ef3b6ca17cd38c3cd9a44299fb5681a5ed8460adf821074d0af4fcd
        urls:
          - https://raw.githubusercontent.com/ma-xu/L21FS/b9d4e8eb7f6d7b5ccc62f9e638bdaef798b62e5e/data/Isolet4.mat
      - path: isolet/isolet5.mat
        sha256: a3849f6c0a9d0e0ed55dde15eb8ae8f4ba94df79b9fc260d00c28b8695d48600
        urls:
          - https://raw.githubusercontent.com/ma-xu/L21FS/b9d4e8eb7f6d7b5ccc62f9e638bdaef798b62e5e/data/isolet5.mat
prepare:
  - stack: [Isolet2.mat, Isolet3.mat, Isolet4.mat, isolet5.mat]
  - label: { column: gnd, anomalies: 25 }
