graph [
  weight 90.0
  node [
    id 0
    label "Jos&#233;"
    weight 70.0
  ]
  node [
    id 1
    label "Zo&#235;"
    weight 70.0
  ]
  node [
    id 2
    label "A&#38;B"
    weight 70.0
  ]
  node [
    id 3
    label "&#321;ukasz"
    weight 70.0
  ]
  node [
    id 4
    label "Eve"
    weight 70.0
  ]
  node [
    id 5
    label "Finn"
    weight 70.0
  ]
  node [
    id 6
    label "Gus"
    weight 70.0
  ]
  edge [
    source 0
    target 1
    weight 2.5
  ]
  edge [
    source 0
    target 2
    weight 0.25
  ]
  edge [
    source 0
    target 3
    weight 4.0
  ]
  edge [
    source 1
    target 2
    weight 4.0
  ]
  edge [
    source 3
    target 4
    weight 7.0
  ]
  edge [
    source 4
    target 5
    weight 1.5
  ]
]
