"""Close to the junction: the paper's Algorithm 2 and its parts."""
