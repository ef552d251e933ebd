size: PT 4x10 HF#2 incised
spans: 2 @ 6'
cantilever: 1' each end
wet: yes
loads:
  - {reaction: DJ1, support: right}
