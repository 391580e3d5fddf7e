"""Finding the tables on a sheet, and what each of their columns is."""
