"""Build an R-road intersection with the paper's demand or with counted traffic, and a ready config."""
