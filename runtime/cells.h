/* Cells: memory for values whose address is kept.  */
