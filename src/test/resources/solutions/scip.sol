solution status: optimal solution found
objective value:                                  429
x_5_0_1                                             1 	(obj:20)
x_4_1_4                                             1 	(obj:172)
x_3_4_3                                             1 	(obj:78)
x_2_3_5                                             1 	(obj:84)
x_1_5_2                                             1 	(obj:75)
