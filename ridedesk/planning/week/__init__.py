"""Planning several dates as one, and moving orders between them."""
