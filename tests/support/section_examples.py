"""One result of each kind of section and loading, for the tests of sheets and plots."""

import warnings

import eisenbeton as eb

MILD = eb.Steel(modulus="2 100 000 kg/cm²")
WIRE = eb.Steel(modulus="1 950 000 kg/cm²", yield_stress="16 000 kg/cm²")
RECTANGLE = eb.rectangle(width="30 cm", height="55 cm")
TEE = eb.tee(width="120 cm", height="60 cm", web_width="25 cm", flange_thickness="9 cm")
BOX = eb.box(width="110 cm", height="90 cm", web_width="14 cm", flange_thickness="16 cm")
HAUNCHED = eb.profile(
    depths=eb.Q([0, 12, 20, 70, 82, 95], "cm"), widths=eb.Q([70, 70, 16, 16, 44, 44], "cm")
)
SLAB = eb.rectangle(width="220 cm", height="20 cm")
WARM_TOP = {"depths": [0, "14 cm", "14 cm", "95 cm"], "strains": [1.7e-4, 5e-5, 3e-5, -1e-5]}


def bars(area, depth):
    return eb.Layer(area=f"{area} cm²", depth=f"{depth} cm", steel=MILD)


def tendon(area, depth, *, post=False):
    return eb.Layer(
        area=f"{area} cm²",
        depth=f"{depth} cm",
        steel=WIRE,
        prestress="10 500 kg/cm²",
        post_tensioned=post,
    )


def girder(top, bottom):
    shape = eb.i_section(
        width="18 cm", height=f"{bottom - top} cm", web_width="1 cm", flange_thickness="1.6 cm"
    )
    return eb.Girder.from_shape(shape, top=f"{top} cm", steel=MILD)


def section(shape, *layers, deduct=False, **strengths):
    concrete = eb.Concrete(modulus="310 000 kg/cm²", **strengths)
    return eb.Section(shape=shape, concrete=concrete, layers=layers, deduct_steel=deduct)


def _examples():
    cracked, uncracked = eb.cracked, eb.uncracked
    single = section(RECTANGLE, bars(12.3, 50))
    double = section(RECTANGLE, bars(12.3, 50), bars(6.2, 4.5), deduct=True)
    tee = section(TEE, bars(24.6, 54), bars(9.4, 49.5), bars(8, 4))
    post = section(
        HAUNCHED,
        tendon(11.4, 84, post=True),
        tendon(2.2, 7),
        bars(6.2, 90),
        deduct=True,
        tensile_strength="32 kg/cm²",
        strength="400 kg/cm²",
    )
    box = section(BOX, tendon(18, 82, post=True), tensile_strength="30 kg/cm²")
    composite = section(SLAB, girder(20, 75), bars(15, 6), tensile_strength="25 kg/cm²")
    encased = section(RECTANGLE, girder(12, 50), deduct=True)
    warm, drying = eb.FreeStrain(**WARM_TOP), eb.FreeStrain(**WARM_TOP, in_steel=False)
    sun = eb.FreeStrain(depths=[0, "8 cm", "75 cm"], strains=[1.5e-4, 4e-5, 1e-5])
    return {
        "old rectangle": cracked(single, moment="7.2 Mpm", modular_ratio=15),
        "old tee": cracked(tee, moment="22 Mpm", modular_ratio=15),
        "hogging tee": cracked(tee, moment="-5.5 Mpm"),
        "hogging rectangle": cracked(double, moment="-4 Mpm", normal="3 Mp"),
        "column": cracked(double, moment="9 Mpm", normal="-35 Mp"),
        "wholly compressed": cracked(double, moment="2 Mpm", normal="-90 Mp"),
        "wholly in tension": cracked(double, moment="1 Mpm", normal="20 Mp"),
        "tie": cracked(section(RECTANGLE, bars(12.3, 27.5)), normal="20 Mp"),
        "unloaded": cracked(double),
        "plain pier": cracked(section(TEE), moment="-9 Mpm", normal="-40 Mp", modular_ratio=15),
        "cracked post-tensioned": cracked(post, moment="115 Mpm", transfer_moment="30 Mpm"),
        "cracked composite": cracked(composite, moment="-15 Mpm"),
        "cracked encased": cracked(encased, moment="14 Mpm"),
        "no steel to speak of": cracked(section(TEE, bars(20, 54), bars(0, 4)), moment="9 Mpm"),
        "overstressed": cracked(post, moment="260 Mpm"),
        "plain": uncracked(section(RECTANGLE), moment="2 Mpm", normal="-8 Mp"),
        "plain and shrinking": uncracked(section(TEE), shrinkage=3e-4),
        "pretensioned": uncracked(
            section(RECTANGLE, tendon(5.7, 45), tendon(1.1, 6)), moment="6 Mpm", shrinkage=3e-4
        ),
        "concentric": uncracked(section(RECTANGLE, tendon(5.7, 27.5))),
        "box": uncracked(box, moment="70 Mpm", transfer_moment="35 Mpm"),
        "everything": uncracked(
            post,
            moment="62 Mpm",
            normal="-12 Mp",
            transfer_moment="30 Mpm",
            shrinkage=2e-4,
            free_strain=warm,
        ),
        "drying": uncracked(post, moment="-3 Mpm", free_strain=drying),
        "composite": uncracked(composite, moment="30 Mpm", shrinkage=2e-4),
        "composite in the sun": uncracked(composite, moment="-4 Mpm", free_strain=sun),
        "encased in the sun": uncracked(encased, free_strain=sun),
    }


with warnings.catch_warnings():
    warnings.simplefilter("ignore", eb.ValidityWarning)
    EXAMPLES = _examples()
