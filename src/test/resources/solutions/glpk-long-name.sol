Problem:    
Rows:       10
Columns:    5 (5 integer, 5 binary)
Non-zeros:  14
Status:     INTEGER OPTIMAL
Objective:  objective = 429 (MINimum)

   No.   Row name        Activity     Lower bound   Upper bound
------ ------------    ------------- ------------- -------------
     1 start                       1             1             = 
     2 visit_1                     1             1             = 
     3 pass_4_1                    0             0             = 
     4 visit_2                     1             1             = 
     5 visit_3                     1             1             = 
     6 pass_2_3                    0             0             = 
     7 visit_4                     1             1             = 
     8 pass_3_4                    0             0             = 
     9 visit_5                     1             1             = 
    10 pass_1_5                    0             0             = 

   No. Column name       Activity     Lower bound   Upper bound
------ ------------    ------------- ------------- -------------
     1 x_5_0_0000001
                    *              1             0             1 
     2 x_4_1_4      *              1             0             1 
     3 x_3_4_3      *              1             0             1 
     4 x_2_3_5      *              1             0             1 
     5 x_1_5_2      *              1             0             1 

Integer feasibility conditions:

KKT.PE: max.abs.err = 0.00e+00 on row 0
        max.rel.err = 0.00e+00 on row 0
        High quality

KKT.PB: max.abs.err = 0.00e+00 on row 0
        max.rel.err = 0.00e+00 on row 0
        High quality

End of output
