"""Building and testing the Windows setup program."""
