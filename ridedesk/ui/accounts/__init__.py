"""The Accounts page: what the issued plans cost, what was billed, and what each customer costs to serve."""
