"""Sweeps, metrics and reports."""
