"""From a sheet and its layout to rows of values. Nothing here guesses."""
