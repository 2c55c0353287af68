NAME : uniform-5-s1
COMMENT : hybrid generate --layout uniform --customers 5 --seed 1
TYPE : TSP
DIMENSION : 6
EDGE_WEIGHT_TYPE : EUC_2D
NODE_COORD_SECTION
1 42 26
2 38 27
3 17 5
4 48 92
5 55 67
6 8 79
EOF
