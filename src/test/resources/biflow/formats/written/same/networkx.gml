graph [
  node [
    id 0
    label "Bombara fusca"
    bipartite 1
    position [
      x 1.5
      y NAN
    ]
  ]
  node [
    id 1
    label "Andrilla parva"
    bipartite 1
    position [
      x 1.5
      y NAN
    ]
  ]
  node [
    id 2
    label "Melitora d'or"
    bipartite 1
    position [
      x 1.5
      y NAN
    ]
  ]
  node [
    id 3
    label "Osmella rufa"
    bipartite 1
    position [
      x 1.5
      y NAN
    ]
  ]
  node [
    id 4
    label "Halicta secunda"
    bipartite 1
    position [
      x 1.5
      y NAN
    ]
  ]
  node [
    id 5
    label "Syrphona lenta"
    bipartite 1
    position [
      x 1.5
      y NAN
    ]
  ]
  node [
    id 6
    label "Halicta prima"
    bipartite 1
    position [
      x 1.5
      y NAN
    ]
  ]
  node [
    id 7
    label "Velloria alba"
    bipartite 0
  ]
  node [
    id 8
    label "Tamsia r&#233;pens"
    bipartite 0
  ]
  node [
    id 9
    label "Orbella &#34;minor&#34;"
    bipartite 0
  ]
  node [
    id 10
    label "Drossia <major> &#38; co"
    bipartite 0
  ]
  node [
    id 11
    label "&#197;lvia &#34562;"
    bipartite 0
  ]
  node [
    id 12
    label "Senna lutea"
    bipartite 0
  ]
  node [
    id 13
    label "Senna lutetiana"
    bipartite 0
  ]
  node [
    id 14
    label "Pirola nana"
    bipartite 0
  ]
  node [
    id 15
    label "Quilla vera"
    bipartite 0
  ]
  edge [
    source 0
    target 7
    weight 2
  ]
  edge [
    source 0
    target 10
    weight 7
  ]
  edge [
    source 0
    target 13
    weight 3
  ]
  edge [
    source 0
    target 14
    weight 7
  ]
  edge [
    source 0
    target 15
    weight 2
  ]
  edge [
    source 1
    target 7
    weight 12
  ]
  edge [
    source 1
    target 9
    weight 3
  ]
  edge [
    source 1
    target 10
    weight 7
  ]
  edge [
    source 1
    target 12
    weight 12
  ]
  edge [
    source 1
    target 14
    weight 7
  ]
  edge [
    source 1
    target 15
    weight 3
  ]
  edge [
    source 2
    target 7
    weight 1
  ]
  edge [
    source 2
    target 9
    weight 3
  ]
  edge [
    source 2
    target 10
    weight 70000
  ]
  edge [
    source 2
    target 12
    weight 2
  ]
  edge [
    source 2
    target 13
    weight 7
  ]
  edge [
    source 2
    target 14
    weight 7
  ]
  edge [
    source 2
    target 15
    weight 1
  ]
  edge [
    source 3
    target 7
    weight 12
  ]
  edge [
    source 3
    target 8
    weight 2
  ]
  edge [
    source 3
    target 9
    weight 3
  ]
  edge [
    source 3
    target 10
    weight 2
  ]
  edge [
    source 3
    target 11
    weight 3
  ]
  edge [
    source 3
    target 12
    weight 2
  ]
  edge [
    source 3
    target 13
    weight 2
  ]
  edge [
    source 3
    target 14
    weight 1
  ]
  edge [
    source 3
    target 15
    weight 3
  ]
  edge [
    source 4
    target 7
    weight 3
  ]
  edge [
    source 4
    target 8
    weight 1
  ]
  edge [
    source 4
    target 10
    weight 1
  ]
  edge [
    source 4
    target 12
    weight 300
  ]
  edge [
    source 4
    target 13
    weight 300
  ]
  edge [
    source 4
    target 14
    weight 2
  ]
  edge [
    source 5
    target 8
    weight 2
  ]
  edge [
    source 5
    target 11
    weight 70000
  ]
  edge [
    source 5
    target 12
    weight 3
  ]
  edge [
    source 5
    target 14
    weight 70000
  ]
  edge [
    source 6
    target 8
    weight 1
  ]
  edge [
    source 6
    target 11
    weight 3
  ]
  edge [
    source 6
    target 12
    weight 1
  ]
  edge [
    source 6
    target 13
    weight 2
  ]
  edge [
    source 6
    target 14
    weight 2
  ]
]
