import io
from itertools import combinations

import matplotlib
import numpy as np
import pytest
from matplotlib import pyplot
from matplotlib.figure import Figure
from support.section_examples import EXAMPLES, RECTANGLE, bars, section

import eisenbeton as eb
from eisenbeton.report.document.view import View
from eisenbeton.report.plots.blocks.canvas import write_ticks_for
from eisenbeton.report.plots.blocks.states import draw_states

# By hand: x = 15 cm, −40 and 1200 kp/cm².
SIMPLE = eb.cracked(
    section(eb.rectangle(width="30 cm", height="50 cm"), bars(7.5, 45)),
    moment="3.6 Mpm",
    modular_ratio=15,
)


def labels(axes):
    return [text.get_text() for text in axes.texts]


def test_the_diagrams_have_the_results_values():
    drawing, strain, concrete, steel = SIMPLE.plot().axes
    assert drawing.yaxis_inverted()
    expected = [[0, 0], [-40, 0], [0, 15], [0, 50], [0, 50]]
    assert concrete.lines[1].get_xydata() == pytest.approx(np.array(expected))
    assert drawing.patches[1].get_xy()[:, 1].max() == pytest.approx(15)
    assert labels(strain) == ["−0.286", "0.667"]
    assert labels(concrete) == ["−40", "0", "$x$ = 15 cm"]
    assert labels(steel) == ["1200"]


def test_bars_are_drawn_one_by_one_and_a_ring_on_its_circle():
    steel, concrete = eb.Steel(modulus="200 GPa"), eb.Concrete(modulus="30 GPa")
    layers = [eb.Layer(bars="2 Ø 28 + 3 Ø 16", depth="450 mm", steel=steel)]
    beam = eb.Section(
        shape=eb.rectangle(width="300 mm", height="500 mm"), concrete=concrete, layers=layers
    )
    (row,) = eb.cracked(beam, moment="50 kNm").plot().axes[0].collections
    assert np.sqrt(row.get_sizes() / row.get_sizes()[1]) == pytest.approx([1.75, 1, 1, 1, 1.75])
    ring = eb.ring(bars="7 Ø 20", diameter="320 mm", depth="200 mm", steel=steel)
    column = eb.Section(shape=eb.circle(diameter="400 mm"), concrete=concrete, layers=ring)
    drawing = eb.cracked(column, moment="20 kNm").plot().axes[0]
    across, down = np.concatenate([dots.get_offsets() for dots in drawing.collections]).T
    assert list(np.hypot(across, down - 200)) == pytest.approx([160] * 7)


def test_units_and_language():
    drawing, _, concrete, _ = SIMPLE.plot(units="SI", language="de").axes
    assert (drawing.get_ylabel(), concrete.get_xlabel()) == ("Tiefe (mm)", "N/mm²")
    assert labels(concrete)[0] == "−3,92"


def test_ticks_have_the_decimal_comma():
    axes = Figure().subplots()
    axes.set(xlim=(-1.5, 1.5), xticks=[-1.25, 1e-17, 0.5])
    write_ticks_for(View.of(SIMPLE._inputs, None, None, "de"), axes.xaxis)
    assert [text.get_text() for text in axes.get_xticklabels()] == ["−1,25", "0", "0,5"]


def test_one_case_of_several():
    result = eb.uncracked(section(RECTANGLE), normal=["-33 Mp", "-66 Mp"])
    _, _, concrete = result.plot(case=1).axes
    assert labels(concrete) == ["−40", "−40"]


@pytest.mark.parametrize("name", ["hogging tee", "unloaded", "drying", "composite in the sun"])
def test_no_labels_overlap_or_leave_the_figure(name):
    figure = EXAMPLES[name].plot(language="de")
    figure.draw_without_rendering()
    boxes = [t.get_window_extent() for axes in figure.axes for t in (*axes.texts, axes.title)]
    assert not any(a.overlaps(b) for a, b in combinations(boxes, 2))
    assert all(figure.bbox.count_contains(box.get_points()) == 2 for box in boxes)


def test_a_section_is_to_scale_or_says_that_it_is_not():
    narrow, wide = (EXAMPLES[name].plot() for name in ("column", "composite"))
    for figure in (narrow, wide):
        figure.draw_without_rendering()
    across, down = np.ptp(narrow.axes[0].transData.transform([(0, 0), (1, 1)]), axis=0)
    assert across == pytest.approx(down)
    assert narrow.axes[0].get_xlabel() == "width 30 cm"
    assert "not to scale" in wide.axes[0].get_xlabel()
    assert wide.axes[0].get_xlim()[1] > 110
    assert wide.axes[0].get_ylim()[0] > 75  # the girder, below the slab


def test_of_many_layers_the_extremes_are_labelled():
    beam = section(RECTANGLE, *(bars(2, depth) for depth in range(4, 53, 3)))
    result = eb.cracked(beam, moment="10 Mpm")
    ends = [round(result.steel_stress[i].magnitude) for i in (0, -1)]
    assert [eb.Q(text).magnitude for text in labels(result.plot().axes[3])] == ends


def test_earlier_states_are_broken_lines_with_a_legend():
    first, last = (EXAMPLES[name] for name in ("composite in the sun", "composite"))
    figure = Figure(layout="constrained")
    states = {("at first", "anfangs"): first._state, ("later", "später"): last._state}
    _, strain, _, _ = draw_states(figure, View.of(last._inputs, None, None, "de"), states)
    broken = strain.lines[1]
    assert broken.get_linestyle() == "--"
    assert broken.get_xdata()[1] == pytest.approx(1000 * first.top_strain)
    assert [text.get_text() for text in figure.legends[0].texts] == ["anfangs", "später"]


def test_a_plot_leaves_matplotlib_as_it_was():
    with matplotlib.rc_context({"font.size": 31, "text.usetex": True}):
        before, open_figures = dict(matplotlib.rcParams.copy()), pyplot.get_fignums()
        figure, image = SIMPLE.plot(), io.BytesIO()
        figure.savefig(image, format="pdf")
        assert dict(matplotlib.rcParams.copy()) == before
    assert image.getvalue().startswith(b"%PDF")
    assert pyplot.get_fignums() == open_figures
    assert figure.axes[0].yaxis.label.get_fontsize() == 10


def test_it_shows_in_jupyter_without_pyplot():
    image, _ = SIMPLE.plot()._repr_png_()
    assert image.startswith(b"\x89PNG")


def test_show_hands_the_figure_to_pyplot(monkeypatch):
    monkeypatch.setitem(matplotlib.rcParams, "backend", "agg")
    shown = []
    monkeypatch.setattr(pyplot, "show", lambda: shown.append(pyplot.gcf()))
    figure = SIMPLE.plot()
    figure.show()
    pyplot.close(figure)
    assert shown == [figure]
