import numpy as np
import pytest
from matplotlib.figure import Figure

from sumo_coop.evaluation.report.curves import Axis, Curve, draw_panels
from sumo_coop.evaluation.report.looks import numbered_look
from sumo_coop.support.intervals import Interval

SHARES = Axis("Share", {0.5: "50%", 1.0: "100%"})


@pytest.mark.parametrize(("largest", "scale"), [(20, "linear"), (900, "symlog")])
def test_equal_curves_stand_side_by_side_and_wide_intervals_do_not_flatten_them(largest, scale):
    figure, means = Figure(), [Interval(2, 30, 2), Interval(largest, 5 * largest, 2)]
    draw_panels(figure, {"": [Curve(means, str(number), numbered_look(number)) for number in range(7)]}, SHARES, "s")
    (axes,) = figure.axes
    ends = np.concatenate([segment for bars in axes.collections for segment in bars.get_segments()])
    bottom, top = axes.get_ylim()
    assert bottom < ends[:, 1].min() == 0 and largest < top < 2 * largest and axes.get_yscale() == scale
    places = np.unique(ends[:, 0]).reshape(2, 7)
    assert places.mean(axis=1) == pytest.approx([0.5, 1]) and np.ptp(places, axis=1).max() < 0.25


def test_a_name_that_begins_with_an_underscore_is_in_the_legend():
    figure = Figure()
    draw_panels(figure, {"": [Curve([Interval(2, 1, 2)] * 2, "_mine", numbered_look(0))]}, SHARES, "s")
    assert [text.get_text()[-5:] for text in figure.legends[0].get_texts()] == ["_mine"]
