"""The plan page once a date is issued: protecting its routes, drivers, and closing the day."""
