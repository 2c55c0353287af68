Model status
Optimal

# Primal solution values
Feasible
Objective 429
# Columns -5
x_5_0_1 1 0
x_4_1_4 1 1
x_3_4_3 1 2
x_2_3_5 1 3
x_1_5_2 1 4
