Model status
Optimal

# Primal solution values
Feasible
Objective 429.0000000000027
# Columns 55
y_0_1 1
x_0_1 5.0000000000001
y_0_2 0
x_0_2 0
y_0_3 0
x_0_3 0
y_0_4 0
x_0_4 0
y_0_5 0
x_0_5 0
y_1_0 0
y_1_2 0
x_1_2 0
y_1_3 0
x_1_3 0
y_1_4 1
x_1_4 4
y_1_5 0
x_1_5 0
y_2_0 0.9999999999995
y_2_1 0
x_2_1 0
y_2_3 0
x_2_3 0
y_2_4 0
x_2_4 0
y_2_5 -1e-13
x_2_5 0
y_3_0 0
y_3_1 0
x_3_1 0
y_3_2 -1e-13
x_3_2 0
y_3_4 0
x_3_4 0
y_3_5 1
x_3_5 2
y_4_0 0
y_4_1 0
x_4_1 0
y_4_2 1e-13
x_4_2 0
y_4_3 1
x_4_3 3
y_4_5 0
x_4_5 0
y_5_0 0
y_5_1 0
x_5_1 0
y_5_2 1
x_5_2 1
y_5_3 0
x_5_3 0
y_5_4 0
x_5_4 0
# Rows 43
link_0_1 0
link_0_2 0
link_0_3 0
link_0_4 0
link_0_5 0
link_1_2 0
link_1_3 0
link_1_4 0
link_1_5 0
link_2_1 0
link_2_3 0
link_2_4 0
link_2_5 5e-13
link_3_1 0
link_3_2 4e-13
link_3_4 0
link_3_5 -2.0000000000004
link_4_1 0
link_4_2 -5e-13
link_4_3 -1
link_4_5 0
link_5_1 0
link_5_2 -3
link_5_3 0
link_5_4 0
leave_0 1
enter_0 0.9999999999995
flow_0 -5.0000000000001
leave_1 1
enter_1 1
flow_1 1
leave_2 0.9999999999994
enter_2 1
flow_2 1
leave_3 1
enter_3 1
flow_3 1
leave_4 1
enter_4 1
flow_4 1
leave_5 1
enter_5 1
flow_5 1

# Dual solution values
None

# Basis
HiGHS_basis_file v2
None
