"""What each paper says, whether it is printed or exported."""
