graph [
  directed 1
  node [ id 0 label "lib" ]
  node [ id 1 label "util" ]
  edge [ source 0 target 1 weight 2 ]
  edge [ source 1 target 0 weight 0.25 ]
]
