"""The tables of `kernels.arrays.Data`, each filled from a `Problem`."""
