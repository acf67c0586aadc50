import base64
import re
import warnings
from xml.etree import ElementTree

import pytest
from support.section_examples import (
    BOX,
    EXAMPLES,
    HAUNCHED,
    MILD,
    RECTANGLE,
    SLAB,
    TEE,
    bars,
    girder,
    section,
    tendon,
)
from support.sheets import assert_adds_up, parsed, table_of, text_of

import eisenbeton as eb

LIMITS = {
    "allowable_concrete": "50 kg/cm²",
    "allowable_steel": "1400 kg/cm²",
    "allowable_prestressed_steel": "11 000 kg/cm²",
    "allowable_shear": "4 kg/cm²",
}
BEAM = section(eb.rectangle(width="30 cm", height="50 cm"), bars(7.5, 45))


def _checks():
    def check(member, **options):
        return eb.check(member, **(LIMITS | {"shear": "5 t"} | options))

    double = section(RECTANGLE, bars(12.3, 50), bars(6.2, 4.5), bars(0, 9), deduct=True)
    tee = section(TEE, bars(24.6, 54), bars(9.4, 49.5), bars(8, 4))
    post = section(HAUNCHED, tendon(11.4, 84, post=True), bars(6.2, 90), deduct=True)
    ring = eb.ring(bars="8 Ø 20", diameter="32 cm", depth="20 cm", steel=MILD)
    column = section(eb.circle(diameter="40 cm"), ring)
    uncracked = {"moment": "50 Mpm", "transfer_moment": "30 Mpm", "allowable_tension": 0}
    beam = eb.continuous(tee, spans=["4 m", "5 m"], load="1 t/m", creep=2)
    layer = eb.Layer(bars="Ø 10/12", depth="10,5 cm", steel=MILD)
    slab = eb.Section(shape=eb.slab(thickness="12 cm"), concrete=eb.Concrete(), layers=[layer])
    deck = eb.Deck(shape=SLAB, concrete=post.concrete, creep=2, layers=[bars(15, 6)])
    stages = [eb.Stage(at=0.8, moment="20 Mpm", deck=deck)]
    decked = eb.long_term(post, moment="50 Mpm", creep=2, stages=stages, live_moment="30 Mpm")
    return {
        "deck": check(decked, allowable_shear=None, allowable_deck_concrete="80 kg/cm²"),
        "deck alone": check(decked.deck, shear=None),
        "live load": check(eb.long_term(post, moment="50 Mpm", creep=2, live_moment="9 Mpm")),
        "slab": check(slab, moment="0,72 tm/m", shear="1 t/m", modular_ratio=15),
        "uncracked slab": check(slab, shear="1 t/m", modular_ratio=15, allowable_tension=0),
        "tee": check(tee, moment="22 Mpm", modular_ratio=15),
        "hogging": check(tee, moment="-5 Mpm", creep=2),
        "support": check(tee, modular_ratio=15),
        "support of a result": check(eb.cracked(double)),
        "plain support": check(section(RECTANGLE)),
        "column": check(double, moment="9 Mpm", normal="-35 t", compression_steel_factor=2),
        "hogging tie": check(double, moment="-4 Mpm", normal="3 t"),
        "compressed": check(double, moment="2 Mpm", normal="-90 t", compression_steel_factor=2),
        "pier": check(section(TEE), moment="-9 Mpm", normal="-40 t"),
        "round": check(column, moment="3 Mpm", normal="-9 t", modular_ratio=15),
        "round and compressed": check(column, normal="-60 t", modular_ratio=15),
        "cracked flange": check(post, moment="80 Mpm", transfer_moment="30 Mpm"),
        "uncracked": check(post, **uncracked),
        "uncracked with creep": check(post, creep=2, **uncracked),
        "uncracked with n": check(
            section(BOX, tendon(9, 70, post=True)), modular_ratio=6, **uncracked
        ),
        "after creep": check(eb.long_term(post, moment="50 Mpm", creep=2, shrinkage=2e-4)),
        "in a beam": check(beam.section_at("3 m")),
        "composite": check(section(SLAB, girder(20, 75)), moment="30 Mpm", allowable_shear=None),
        "wholly in tension": check(EXAMPLES["wholly in tension"], allowable_shear=None),
        "free strain": check(EXAMPLES["everything"], allowable_tension="10 kg/cm²"),
    }


with warnings.catch_warnings():
    warnings.simplefilter("ignore", eb.ValidityWarning)
    CHECKS = _checks()


@pytest.mark.parametrize(("units", "language"), [("technical", "de"), ("US", "en")])
@pytest.mark.parametrize("name", CHECKS)
@pytest.mark.usefixtures("figures")
def test_every_line_adds_up(name, units, language):
    result = CHECKS[name]
    sheet = result.sheet(units=units, language=language)
    printed = assert_adds_up(sheet)
    if result.shear_stress is None:
        assert "τ0" not in printed
    else:
        assert (printed["τ0"] / result.shear_stress).m_as("") == pytest.approx(1, rel=5.1e-4)
    (image,) = parsed(sheet).all("img")
    svg = base64.b64decode(image.attributes["src"].partition(",")[2])
    assert not re.search(rb"\bnan\b", svg)
    assert len(list(ElementTree.fromstring(svg).iter())) > 5


def test_the_verdict_heads_the_sheet():
    result = eb.check(BEAM, moment="3.6 Mpm", shear="5.4 t", modular_ratio=15, **LIMITS)
    sheet = result.sheet(language="de")
    assert table_of(sheet, "Spannung") == [
        ["Spannung", "vorh σ kp/cm²", "zul σ kp/cm²", "Ausnutzung", "Nachweis"],
        ["Beton, Druck oben", "−40", "50", "0,80", "✓ erfüllt"],
        ["Stahl, Lage 1", "1200", "1400", "0,86", "✓ erfüllt"],
        ["Schub, τ0", "4,5", "4", "1,13", "✗ nicht erfüllt"],
    ]
    text = text_of(sheet)
    assert text.index("✗ nicht erfüllt Größte Ausnutzung: 1,13. Maßgebend: Schub.") < 100
    assert "nicht nach der heutigen" in text


def test_each_case_lists_what_was_not_checked():
    result = eb.check(BEAM, moment=[0, "1 Mpm"], allowable_concrete="50 kg/cm²")
    assert "✓ passes, in what was checked Greatest" in text_of(result.sheet(case=0))
    text = text_of(result.sheet(case=1))
    assert "? incomplete" in text
    assert "Not checked: steel (no allowable stress was given); shear (no shear force" in text


def test_a_ring_has_one_line_for_its_worst_bars():
    result = CHECKS["round"]
    _, _, ring, _ = table_of(result.sheet(), "Stress in")
    assert ring[0] == "Ring, layers 1–5"
    assert float(ring[1]) == pytest.approx(result.steel_stress[4].magnitude, rel=1e-3)


def test_allowable_stresses_are_zul_in_german():
    result = eb.allowable_moment(BEAM, allowable_concrete="50 kg/cm²", allowable_steel="140 MPa")
    text = text_of(result.sheet(language="de"))
    assert "zul σc 50 kp/cm²" in text
    assert "adm" not in text


def test_the_plot_shows_each_utilisation():
    result = CHECKS["tee"]
    axes = result.plot(language="de").axes[-1]
    assert [label.get_text() for label in axes.get_yticklabels()] == ["Beton", "Stahl", "Schub"]
    assert [bar.get_width() for bar in axes.patches] == list(result.utilisations.values())
