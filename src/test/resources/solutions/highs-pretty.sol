Columns
    Index Status        Lower        Upper       Primal         Dual  Type        Name
        0                   0            1            1               Integer     y_0_1
        1                   0            5            5               Integer     x_0_1
        2                   0            1            0               Integer     y_0_2
        3                   0            5            0               Integer     x_0_2
        4                   0            1 -1.73195e-14               Integer     y_0_3
        5                   0            5            0               Integer     x_0_3
        6                   0            1            0               Integer     y_0_4
        7                   0            5            0               Integer     x_0_4
        8                   0            1            0               Integer     y_0_5
        9                   0            5            0               Integer     x_0_5
       10                   0            1            0               Integer     y_1_0
       11                   0            1 -1.02141e-14               Integer     y_1_2
       12                   0            4            0               Integer     x_1_2
       13                   0            1  1.02141e-14               Integer     y_1_3
       14                   0            4  2.84217e-14               Integer     x_1_3
       15                   0            1            1               Integer     y_1_4
       16                   0            4            4               Integer     x_1_4
       17                   0            1            0               Integer     y_1_5
       18                   0            4 -8.98723e-16               Integer     x_1_5
       19                   0            1            1               Integer     y_2_0
       20                   0            1 -1.73195e-14               Integer     y_2_1
       21                   0            4  1.45072e-14               Integer     x_2_1
       22                   0            1            0               Integer     y_2_3
       23                   0            4            0               Integer     x_2_3
       24                   0            1  5.55112e-15               Integer     y_2_4
       25                   0            4            0               Integer     x_2_4
       26                   0            1 -1.08861e-13               Integer     y_2_5
       27                   0            4  2.35884e-14               Integer     x_2_5
       28                   0            1            0               Integer     y_3_0
       29                   0            1            0               Integer     y_3_1
       30                   0            4            0               Integer     x_3_1
       31                   0            1  -1.0331e-13               Integer     y_3_2
       32                   0            4            0               Integer     x_3_2
       33                   0            1 -5.55112e-15               Integer     y_3_4
       34                   0            4            0               Integer     x_3_4
       35                   0            1            1               Integer     y_3_5
       36                   0            4            2               Integer     x_3_5
       37                   0            1            0               Integer     y_4_0
       38                   0            1            0               Integer     y_4_1
       39                   0            4            0               Integer     x_4_1
       40                   0            1  1.13524e-13               Integer     y_4_2
       41                   0            4           -0               Integer     x_4_2
       42                   0            1            1               Integer     y_4_3
       43                   0            4            3               Integer     x_4_3
       44                   0            1            0               Integer     y_4_5
       45                   0            4           -0               Integer     x_4_5
       46                   0            1            0               Integer     y_5_0
       47                   0            1            0               Integer     y_5_1
       48                   0            4            0               Integer     x_5_1
       49                   0            1            1               Integer     y_5_2
       50                   0            4            1               Integer     x_5_2
       51                   0            1            0               Integer     y_5_3
       52                   0            4            0               Integer     x_5_3
       53                   0            1            0               Integer     y_5_4
       54                   0            4            0               Integer     x_5_4
Rows
    Index Status        Lower        Upper       Primal         Dual  Name
        0                -inf            0            0               link_0_1
        1                -inf            0            0               link_0_2
        2                -inf            0  8.65974e-14               link_0_3
        3                -inf            0            0               link_0_4
        4                -inf            0            0               link_0_5
        5                -inf            0  4.08562e-14               link_1_2
        6                -inf            0 -1.24345e-14               link_1_3
        7                -inf            0            0               link_1_4
        8                -inf            0 -8.98723e-16               link_1_5
        9                -inf            0  8.37851e-14               link_2_1
       10                -inf            0            0               link_2_3
       11                -inf            0 -2.22045e-14               link_2_4
       12                -inf            0  4.59033e-13               link_2_5
       13                -inf            0            0               link_3_1
       14                -inf            0   4.1324e-13               link_3_2
       15                -inf            0  2.22045e-14               link_3_4
       16                -inf            0           -2               link_3_5
       17                -inf            0            0               link_4_1
       18                -inf            0 -4.54097e-13               link_4_2
       19                -inf            0           -1               link_4_3
       20                -inf            0            0               link_4_5
       21                -inf            0            0               link_5_1
       22                -inf            0           -3               link_5_2
       23                -inf            0            0               link_5_3
       24                -inf            0            0               link_5_4
       25                   1            1            1               leave_0
       26                   1            1            1               enter_0
       27                  -5           -5           -5               flow_0
       28                   1            1            1               leave_1
       29                   1            1            1               enter_1
       30                   1            1            1               flow_1
       31                   1            1            1               leave_2
       32                   1            1            1               enter_2
       33                   1            1            1               flow_2
       34                   1            1            1               leave_3
       35                   1            1            1               enter_3
       36                   1            1            1               flow_3
       37                   1            1            1               leave_4
       38                   1            1            1               enter_4
       39                   1            1            1               flow_4
       40                   1            1            1               leave_5
       41                   1            1            1               enter_5
       42                   1            1            1               flow_5

Model status: Optimal

Objective value: 429.0000000000027
