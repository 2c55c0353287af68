Optimal - objective value 429.00000000
      0 start                  1                       0
      1 visit_1                1                       0
      2 pass_4_1               0                       0
      3 visit_2                1                       0
      4 visit_3                1                       0
      5 pass_2_3               0                       0
      6 visit_4                1                       0
      7 pass_3_4               0                       0
      8 visit_5                1                       0
      9 pass_1_5               0                       0
      0 x_5_0_1                1                      20
      1 x_4_1_4                1                     172
      2 x_3_4_3                1                      78
      3 x_2_3_5                1                      84
      4 x_1_5_2                1                      75
