Creator "igraph version 1.0.1 Wed Dec 23 19:43:25 2026"
Version 1
graph
[
  directed 0
  node
  [
    id 0
    name "Velloria alba"
    type 0
  ]
  node
  [
    id 1
    name "Bombara fusca"
    type 1
  ]
  node
  [
    id 2
    name "Andrilla parva"
    type 1
  ]
  node
  [
    id 3
    name "Melitora d'or"
    type 1
  ]
  node
  [
    id 4
    name "Osmella rufa"
    type 1
  ]
  node
  [
    id 5
    name "Halicta secunda"
    type 1
  ]
  node
  [
    id 6
    name "Tamsia répens"
    type 0
  ]
  node
  [
    id 7
    name "Syrphona lenta"
    type 1
  ]
  node
  [
    id 8
    name "Halicta prima"
    type 1
  ]
  node
  [
    id 9
    name "Orbella &quot;minor&quot;"
    type 0
  ]
  node
  [
    id 10
    name "Drossia <major> &amp; co"
    type 0
  ]
  node
  [
    id 11
    name "Ålvia 蜂"
    type 0
  ]
  node
  [
    id 12
    name "Senna lutea"
    type 0
  ]
  node
  [
    id 13
    name "Senna lutetiana"
    type 0
  ]
  node
  [
    id 14
    name "Pirola nana"
    type 0
  ]
  node
  [
    id 15
    name "Quilla vera"
    type 0
  ]
  edge
  [
    source 1
    target 0
    weight 2
  ]
  edge
  [
    source 2
    target 0
    weight 12
  ]
  edge
  [
    source 3
    target 0
    weight 1
  ]
  edge
  [
    source 4
    target 0
    weight 12
  ]
  edge
  [
    source 5
    target 0
    weight 3
  ]
  edge
  [
    source 7
    target 6
    weight 2
  ]
  edge
  [
    source 6
    target 4
    weight 2
  ]
  edge
  [
    source 8
    target 6
    weight 1
  ]
  edge
  [
    source 6
    target 5
    weight 1
  ]
  edge
  [
    source 9
    target 2
    weight 3
  ]
  edge
  [
    source 9
    target 3
    weight 3
  ]
  edge
  [
    source 9
    target 4
    weight 3
  ]
  edge
  [
    source 10
    target 1
    weight 7
  ]
  edge
  [
    source 10
    target 2
    weight 7
  ]
  edge
  [
    source 10
    target 3
    weight 70000
  ]
  edge
  [
    source 10
    target 4
    weight 2
  ]
  edge
  [
    source 10
    target 5
    weight 1
  ]
  edge
  [
    source 11
    target 7
    weight 70000
  ]
  edge
  [
    source 11
    target 4
    weight 3
  ]
  edge
  [
    source 11
    target 8
    weight 3
  ]
  edge
  [
    source 12
    target 2
    weight 12
  ]
  edge
  [
    source 12
    target 7
    weight 3
  ]
  edge
  [
    source 12
    target 3
    weight 2
  ]
  edge
  [
    source 12
    target 4
    weight 2
  ]
  edge
  [
    source 12
    target 8
    weight 1
  ]
  edge
  [
    source 12
    target 5
    weight 300
  ]
  edge
  [
    source 13
    target 1
    weight 3
  ]
  edge
  [
    source 13
    target 3
    weight 7
  ]
  edge
  [
    source 13
    target 4
    weight 2
  ]
  edge
  [
    source 13
    target 8
    weight 2
  ]
  edge
  [
    source 13
    target 5
    weight 300
  ]
  edge
  [
    source 14
    target 1
    weight 7
  ]
  edge
  [
    source 14
    target 2
    weight 7
  ]
  edge
  [
    source 14
    target 7
    weight 70000
  ]
  edge
  [
    source 14
    target 3
    weight 7
  ]
  edge
  [
    source 14
    target 4
    weight 1
  ]
  edge
  [
    source 14
    target 8
    weight 2
  ]
  edge
  [
    source 14
    target 5
    weight 2
  ]
  edge
  [
    source 15
    target 1
    weight 2
  ]
  edge
  [
    source 15
    target 2
    weight 3
  ]
  edge
  [
    source 15
    target 3
    weight 1
  ]
  edge
  [
    source 15
    target 4
    weight 3
  ]
]
