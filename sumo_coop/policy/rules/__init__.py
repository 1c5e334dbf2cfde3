"""What a real junction adds to the paper: a binding order, drivers with rights, pedestrians and full exits."""
