"""Keeping the window responsive: worker threads, idle timers and garbage collection."""
