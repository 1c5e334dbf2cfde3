"""The idealised world of arXiv:2208.00141, driven by the same policy code as SUMO."""
