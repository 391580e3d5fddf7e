"""Saying where a customer or a depot is: a box for forms, and the list of customers to place."""
