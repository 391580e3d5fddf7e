"""The Week page: several dates side by side, planned as one."""
