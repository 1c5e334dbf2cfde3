"""Far from the junction: the passing order. `algorithm_1` is the paper's, and `joint_order` ours."""
