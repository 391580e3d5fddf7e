"""Reading a table's rows, and checking them against one another."""
