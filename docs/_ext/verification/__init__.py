"""The checks that the verification page shows, and that the tests run too.

A check is a function that yields rows. Nothing here may need pytest, which the site lacks.
"""

from . import (
    closed_forms,
    columns,
    cracked_beams,
    designs,
    djuric,
    elastic,
    failure,
    plaehn,
    published,
)

CHECKS = {
    "emperger": elastic.against_emperger,
    "senn": elastic.against_senn,
    "lardy": elastic.against_lardy,
    "djuric": djuric.against_djuric,
    "plaehn": plaehn.against_plaehn,
    "ultimate": failure.closed_forms,
    "columns": columns.slender_columns,
    "structuralcodes": failure.against_structuralcodes,
    "published": published.published_cases,
    "unbonded": published.unbonded_beams,
    "cracked beams": cracked_beams.cracked_beams,
    "designs": designs.fed_back,
    "closed forms": closed_forms.creep_of_two_spans,
}
