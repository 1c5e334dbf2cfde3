import numpy as np
import pytest
from matplotlib.figure import Figure

from sumo_coop.evaluation.report.looks import Series, draw_curves, fit_scale, legend, numbered_look
from sumo_coop.support.intervals import Interval


@pytest.mark.parametrize(("largest", "scale"), [(20, "linear"), (900, "symlog")])
def test_error_bars_stay_inside_the_axis_and_points_at_their_share(largest, scale):
    axes, means = Figure().subplots(), [Interval(2, 30, 2), Interval(largest, 5 * largest, 2)]
    curves = [Series([0.5, 1], means, str(number), numbered_look(number)) for number in range(6)]
    fit_scale(axes, "Delay", draw_curves(axes, curves))
    ends = np.concatenate([segment for bars in axes.collections for segment in bars.get_segments()])
    bottom, top = axes.get_ylim()
    assert bottom < ends[:, 1].min() == 0 and top > ends[:, 1].max() == 6 * largest
    assert (set(ends[:, 0]), axes.get_yscale()) == ({0.5, 1}, scale)


def test_a_name_that_begins_with_an_underscore_is_in_the_legend():
    figure = Figure()
    draw_curves(figure.subplots(), [Series([1], [Interval(2, 1, 2)], "_mine", numbered_look(0))])
    legend(figure, figure.axes)
    assert [text.get_text()[-5:] for text in figure.legends[0].get_texts()] == ["_mine"]
