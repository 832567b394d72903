Creator "igraph version 1.0.0 Mon Dec 21 08:06:46 2026"
Version 1
graph
[
  directed 0
  weight 90
  node
  [
    id 0
    name "José"
    weight 70
  ]
  node
  [
    id 1
    name "Zoë"
    weight 70
  ]
  node
  [
    id 2
    name "A&amp;B"
    weight 70
  ]
  node
  [
    id 3
    name "Łukasz"
    weight 70
  ]
  node
  [
    id 4
    name "Eve"
    weight 70
  ]
  node
  [
    id 5
    name "Finn"
    weight 70
  ]
  node
  [
    id 6
    name "Gus"
    weight 70
  ]
  edge
  [
    source 1
    target 0
    weight 2.5
  ]
  edge
  [
    source 2
    target 0
    weight 0.25
  ]
  edge
  [
    source 3
    target 0
    weight 4
  ]
  edge
  [
    source 2
    target 1
    weight 4
  ]
  edge
  [
    source 4
    target 3
    weight 7
  ]
  edge
  [
    source 5
    target 4
    weight 1.5
  ]
]
