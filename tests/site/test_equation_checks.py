"""The checks pass what is right, and name what is wrong or left out."""

import shutil
from dataclasses import replace
from textwrap import dedent

import numpy as np
import pytest
from equationkit import Checks, gauss, vary
from equationkit.by_hand import ByHand
from equationkit.chapter import Chapter, checked_folders
from equationkit.pages import read_pages
from equationkit.spoiling import spoil_equations, spoil_functions
from equationkit.tokens import EquationError
from equationkit.worked import work
from support.project import ROOT, code_blocks

import eisenbeton as eb
from eisenbeton.papers import emperger


@pytest.fixture
def chapter_of(tmp_path):
    """A chapter of one page, with these displays and inputs, and no statuses yet."""

    def make(displays, paper="author", **inputs):
        folder = tmp_path / paper
        folder.mkdir()
        page = "\n\n".join(f"$$\n{tex}\n$$ ({paper}-{name})" for name, tex in displays.items())
        (folder / "page.md").write_text(page, encoding="utf-8")
        checks = Checks(example="", units=("kg", "cm"), inputs=inputs)
        return Chapter(folder, read_pages(folder), checks), checks

    return make


def missed(chapter):
    """The faults that go unnoticed in a chapter which has none to begin with."""
    assert [fault for fault in chapter.faults() if "no page exercises" not in fault] == []
    trials = list(spoil_equations(chapter))
    assert trials
    return [trial.change for trial in trials if not trial.is_caught]


def test_definite_integrals_kinks_and_dots(chapter_of):
    chapter, checks = chapter_of(
        {
            "1": r"\lambda(x) = \lambda_0 + 4 \frac{x}{l}",
            "2": r"\int_0^l \lambda \, dx = l (\lambda_0 + 2) = \frac{l}{2 n} "
            r"[\lambda(x_0) + 2 \lambda(x_1) + \dots + \lambda(x_n)]",
            "3": r"\int_0^l u \, dx = \frac{l}{2}",
        },
        l=vary("8 m", "4 m", "12 m"),
        lambda_0=vary(0.1, 0.05, 0.3),
        n=5,
    )

    def straight(at):
        at.use("1")
        at.set(x_n=at.l, **{f"x_{j}": at.l * j / at.n for j in range(5)})

    def kinked(at):
        at.use("1")
        at.set(u=lambda at: abs(at.lambda_ - at.lambda_0 - 2) / 2)
        at.kinks(x=at.l / 2)

    checks.premise("1", "")
    checks.follows("2", straight)
    checks.follows("3", kinked)
    assert missed(chapter) == []


def test_regions_and_sums_over_layers(chapter_of):
    chapter, checks = chapter_of(
        {
            "1": r"\sigma(y) = \sigma_m \pm g y",
            "2": r"\int_b \sigma y \, dF + \sum_i \sigma(y_i) F_i = N",
            "3": r"N = \frac{g h^3}{3} + \frac{\sigma_m h^2}{2} + \sum (\sigma_m + g y_i) F_i",
        },
        h=vary(2, 1, 3),
        g=vary(3, 1, 5),
        sigma_m=7,
        pm=1,
        F_i=vary([1, 2, 3], 1, 4),
        y_i=[0.1, 0.5, 0.7],
    )

    def section(at):
        y, dy = gauss(0, at.h)
        at.region("b", y=y, dF=dy)
        at.use("1", "2")

    checks.premise("1", "")
    checks.definition("2", "")
    checks.follows("3", section)
    assert missed(chapter) == []


def test_a_differential_equation_and_a_stationary_point(chapter_of):
    chapter, checks = chapter_of(
        {
            "1": r"du = k (1 - u) \, dx, \qquad \frac{du}{dx} + k u = k",
            "2": r"u = 1 - e^{-k x}",
            "3": r"\frac{d}{d \left( \frac{x}{k} \right)} \, (3 x^2 - x^3) = 0",
        },
        k=vary(2, 1, 3),
        x=vary(0.4, 0.1, 0.9),
    )

    def solution(at):
        at.along("x")
        at.use("2")
        at.holds("1")
        at.same(at.but(x=0).u, 0)
        at.but(x=2).holds("3")

    checks.premise("1", "")
    checks.premise("3", "")
    checks.follows("2", solution)
    assert missed(chapter) == []


def test_indices_run_through_rows_along_a_beam(chapter_of):
    chapter, checks = chapter_of(
        {
            "1": r"M = M_0 + \sum_{k=1}^n X_k M_k",
            "2": r"\int M_i M \, ds = 0, \quad i = 1, 2, \dots, n.",
            "3": r"\delta_{ik} = \int M_i M_k \, ds, \quad \delta_{i0} = \int M_i M_0 \, ds",
            "4": r"\sum_{k=1}^n X_k \delta_{ik} + \delta_{i0} = 0, \quad i = 1, 2, \dots, n.",
        },
        l=vary("8 m", "4 m", "12 m"),
        n=2,
    )

    def fixed_ends(at):
        s, ds = gauss("0 m", at.l)
        share = (s / at.l).m_as("")
        at.set(ds=ds, M_0=eb.Q("1 t/m") * s * (at.l - s) / 2, units=np.array([share, 1 - share]))
        at.index("i", M_i="units")
        at.index("k", M_k="units", X_k="X")
        at.use("1", "3")
        at.solve("2", X=eb.Q([1, 1], "mt"))
        at.same(at.X, -eb.Q("1 t/m") * at.l**2 / 12)

    checks.premise("1", "")
    checks.premise("2", "")
    checks.definition("3", "")
    checks.follows("4", fixed_ends)
    assert missed(chapter) == []


def test_a_record_and_a_sum_are_worked_in_numbers(chapter_of):
    chapter, checks = chapter_of(
        {"1": r"F_{id} = F_b + n \sum_i F_{ei}"},
        paper="lardy",
        F_b="240 cm²",
        n=vary(20, 10, 30),
        F_ei=vary(eb.Q([1.5, 0.25], "cm²"), "0.1 cm²", "2 cm²"),
    )
    checks.function(
        "1",
        {1: "ideal.F_id"},
        setup="""
        ideal = lardy.ideal_section(
            F_b=F_b, J_0="8000 cm⁴", h_b="10 cm", F_e=F_ei, h_e=["18 cm", "2 cm"], kn=n
        )
        """,
    )
    assert missed(chapter) == []
    assert chapter.functions_of("1") == ["ideal_section"]
    worked = work(chapter, checks.checks[0])
    assert worked.formulas == [r"F_{id} = 240 + 20 \cdot \left(1.5 + 0.25\right) = 275"]
    assert worked.code == dedent("""\
        import eisenbeton as eb
        from eisenbeton.papers import lardy

        ideal = lardy.ideal_section(
            F_b="240 cm²",
            J_0="8000 cm⁴",
            h_b="10 cm",
            F_e=eb.Q([1.5, 0.25], "cm²"),
            h_e=["18 cm", "2 cm"],
            kn=20,
        )
        answer = ideal.F_id
        print(f"{eb.convert(answer, 'cm²'):.4g~P}")""")
    assert worked.printed == "275 cm²\n"


def test_a_check_that_proves_too_little_is_shown_up(chapter_of):
    chapter, checks = chapter_of({"1": "a = b", "2": "c = a + z"}, b=vary(2, 1, 3), z=0, c=0)
    checks.premise("1", "")
    checks.follows("2", lambda at: (at.use("1"), at.set(c=at.b)))
    assert missed(chapter) == ["c = a ⟦+ → - ⟧ z"]


def test_equations_cannot_follow_from_each_other_alone(chapter_of):
    chapter, checks = chapter_of({"1": "a = b", "2": "2 a = 2 b"}, b=1)
    checks.follows("1", lambda at: at.solve("2", a=3))
    checks.follows("2", lambda at: at.use("1"))
    assert ["against no premise" in fault for fault in chapter.faults()] == [True, True]


@pytest.mark.parametrize(
    ("before", "after", "status"),
    [
        (":::{margin-note}\nA note.\n:::\n", "", "premise"),
        ("::::{ours} A box\n:::{margin-note}\n:::\n", "::::\n", "our-assumption"),
        ("{.ours}\n## Ours\n### Deeper\n", "", "our-assumption"),
        ("{.ours}\n## Ours\n{.our-heading}\n## His\n", "", "premise"),
        (":::{ours-page}\n:::\n", "", "our-assumption"),
    ],
)
def test_a_premise_of_ours_is_never_the_authors(tmp_path, before, after, status):
    page = f"{before}\n$$\na = b\n$$ ({tmp_path.name}-1)\n{after}"
    (tmp_path / "page.md").write_text(page, encoding="utf-8")
    chapter = Chapter.read(tmp_path)
    chapter.declared.premise("1", "")
    assert chapter.statuses_of("1") == [status]


@pytest.mark.parametrize("repeats", [1, 2])
def test_the_same_wrong_constant_in_several_displays_is_shown_up(chapter_of, repeats):
    """Each display is solved from the first, so nothing but the displays fixes their 3."""
    displays = {str(number): r"s = \frac{w}{3}" for number in range(repeats + 1)}
    chapter, checks = chapter_of(displays, s=vary(60, 40, 80))
    checks.premise("0", "")
    for name in list(displays)[1:]:
        checks.follows(name, lambda at: at.solve("0", w=100))
    assert {change.count("⟦3 → {4}⟧") for change in missed(chapter)} == {repeats + 1}
    checks.computed("1", lambda at: at.set(w=3 * at.s), by="")
    assert missed(chapter) == []


def test_a_remembered_rule_follows_its_symbols_and_other_points(chapter_of):
    chapter, checks = chapter_of({"1": "F = b h", "2": "V = F l"}, b=2, h=3, l=5)

    def case(at):
        at.use("1", "2")
        other = at.but(b=4)
        at.set(W=lambda at: other.V + at.l)
        assert (at.V, other.V, at.but(l=1).V, at.W) == (30, 60, 6, 65)
        other.set(h=1)
        at.set(unused=0)
        assert (at.V, other.V, at.W) == (30, 20, 25)

    checks.follows("2", case)
    assert chapter.fault_of(checks.checks[0]) is None


def test_our_own_folders_are_read_without_their_samples_of_code(tmp_path):
    (folder := tmp_path / "guides").mkdir()
    page = (
        "````markdown\n$$\nc = d\n$$\n````\n\n$$\n\\Delta\\sigma = 2 b\n$$ (loss)\n\n$$ x = y $$\n"
    )
    (folder / "page.md").write_text(page, encoding="utf-8")
    assert checked_folders(tmp_path) == [folder]
    chapter = replace(Chapter.read(folder), declared=Checks(inputs={"b": 1}))
    unlabelled, without_status = chapter.faults()
    assert "page.md:11: this display has no label" in unlabelled
    assert "page.md:7: loss has no status" in without_status
    chapter.declared.computed("loss", lambda at: at.set(Delta_sigma=3), by="")
    assert "does not hold: 3 against 2" in chapter.faults()[1]


def test_the_displays_of_docstrings_belong_to_the_reference():
    loss = read_pages(ROOT / "docs" / "reference").equations["eurocode-loss"]
    assert loss.file.endswith(".py")
    assert loss.display.links[1].right.tex == "E_p / E_{cm}"


def test_a_rounded_constant_needs_its_tolerance(chapter_of):
    chapter, checks = chapter_of({"1": "3 a = b", "2": "a = 0.3333 b"}, b=1)
    checks.premise("1", "")
    checks.follows("2", lambda at: at.solve("1", a=1))
    assert "0.33333333 against 0.3333" in chapter.faults()[0]
    checks.rounded("2", 2e-4, "")
    assert missed(chapter) == []


@pytest.fixture
def folder(tmp_path):
    return shutil.copytree(ROOT / "docs" / "papers" / "emperger", tmp_path / "emperger")


@pytest.mark.parametrize(
    ("name", "old", "new", "message"),
    [
        ("limit.md", r"\left(-1 +", r"\left(1 +", "emperger-1, at the running example"),
        ("limit.md", r"\mu n \left(", r"15 \mu \left(", "emperger-1, at seeded point 1"),
        ("limit.md", r"{n \sigma_b^2}", r"{n \sigma_b}", "the units differ"),
        ("limit.md", r"\frac{h - x}{x}", r"\frac{h - x}{h}", "does not hold"),
        ("examples.md", r"\frac{200}{18}", r"\frac{200}{19}", "first-example:3"),
        (
            "limit.md",
            "we obtain\n",
            "\n\n$$ a = b $$ (emperger-9)\n",
            "emperger-9 has no status",
        ),
        ("limit.md", "we obtain\n", "\n\n$$ a = b $$\n", "has no label"),
        (
            "checks.py",
            'checks.follows("first-example:3", first_example)',
            "",
            "covers first-example:3",
        ),
        ("checks.py", 'follows("moment", stresses_integrated)', 'follows("5", cracked)', "ed emp"),
        (
            "checks.py",
            'follows("third-example", third_example)',
            'premise("third-example", "")',
            "no other",
        ),
        ("procedure.md", "emperger.design(", "dict(", "no page exercises emperger.design"),
    ],
)
def test_a_fault_in_a_chapter_is_named(folder, name, old, new, message):
    text = (folder / name).read_text("utf-8")
    assert old in text
    (folder / name).write_text(text.replace(old, new), encoding="utf-8")
    assert message in "\n".join(Chapter.read(folder).faults())


def test_a_new_public_function_must_be_exercised(folder, monkeypatch):
    monkeypatch.setattr(emperger, "lever_arm", lambda: 1, raising=False)
    monkeypatch.setattr(emperger, "__all__", [*emperger.__all__, "lever_arm"])
    chapter = Chapter.read(folder)
    (fault,) = chapter.faults()
    assert "no page exercises emperger.lever_arm" in fault
    survivors = [trial.subject for trial in spoil_functions(chapter) if not trial.is_caught]
    assert survivors == ["emperger.lever_arm"]


def test_the_manuals_file_passes_on_the_chapter_that_it_describes(folder):
    names = {}
    exec(code_blocks(ROOT / "docs" / "reference" / "checking-equations.md", "python")[0], names)
    chapter = replace(Chapter.read(folder), declared=names["checks"])
    assert list(map(chapter.fault_of, chapter.declared.checks)) == [None, None]


def test_an_example_by_hand_carries_its_results_on_and_checks_the_known_ones(chapter_of):
    chapter, _ = chapter_of({"1": "F = b h", "2": r"\sigma = \frac{N}{F}"})
    by_hand = ByHand(chapter.folder, ("kp", "cm"), b="0.2 m", h="30 cm", N="-3 Mp")
    assert [line for line in by_hand("1", "2").splitlines() if "=" in line] == [
        r"F = 20 \cdot 30 = 600 \ \mathrm{cm^2}",
        r"\sigma = \frac{-3000}{600} = -5 \ \mathrm{kp/cm^2}",
    ]
    by_hand.set(sigma="-5.001 kp/cm²")
    with pytest.raises(EquationError, match="2 gives −5 kp/cm², but"):
        by_hand("2")


def test_a_long_sum_in_numbers_is_broken_between_its_terms(chapter_of):
    chapter, _ = chapter_of({"1": "y = a a a a a - a a a a a + a a a a a"})
    term = r" \cdot ".join(["1.234"] * 5)
    shown = ByHand(chapter.folder, ("kp", "cm"), a=1.234)("1")
    assert rf"\begin{{aligned}} & {term} - {term} \\ & + {term} \end{{aligned}}" in shown
