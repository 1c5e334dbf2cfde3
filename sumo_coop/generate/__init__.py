"""Build an R-road intersection with the paper's demand and a ready config."""
