"""Quantiles of tested over calculated by group. The record holds no row of any compilation."""

import warnings

import numpy as np

import eisenbeton as eb

from . import beams, columns, shear, slender

QUANTILES = (0.05, 0.25, 0.5, 0.75, 0.95)


def statistics(ratios):
    ratios = np.asarray(ratios)
    return {
        "count": len(ratios),
        "quantiles": np.quantile(ratios, QUANTILES).round(3).tolist() if len(ratios) else [],
        "overestimated": int((ratios < 1).sum()),
    }


def summary(folder):
    """All that the page shows, from the files in a folder."""
    with warnings.catch_warnings():
        # A warning is no reason to leave a test out: that would flatter the result.
        warnings.simplefilter("ignore", eb.ValidityWarning)
        warnings.simplefilter("ignore", eb.InputWarning)
        beam, beam_counts = beams.selected(folder / "beams.csv")
        column, column_counts = columns.selected(folder / "columns.csv")
        in_shear = shear.summary(folder / "shear.csv")
        encased, encased_counts = slender.selected(folder / "slender.csv")
    long = encased.slenderness > 15
    sound, corroded = beam[beam.control], beam[~beam.control]
    bent, light = sound.shear_span >= 3, sound.steel_ratio <= 0.015
    sturdy = (corroded.shear_span >= 3) & corroded.stirrups
    groups = {
        "beams": {
            "All sound beams": sound.ratio,
            "Plain bars": sound.ratio[sound.plain],
            "Ribbed bars": sound.ratio[~sound.plain],
            "Concrete up to 30 MPa": sound.ratio[sound.strength <= 30],
            "Concrete over 30 MPa": sound.ratio[sound.strength > 30],
        },
        "causes": {
            "Steel up to 1.5 %, a/d from 3": sound.ratio[light & bent],
            "Steel up to 1.5 %, a/d below 3": sound.ratio[light & ~bent],
            "Steel over 1.5 %": sound.ratio[~light],
        },
        "corroded": {
            "All corroded beams": corroded.ratio,
            "Up to 5 % of mass lost": corroded.ratio[corroded.lost <= 0.05],
            "5 to 10 % lost": corroded.ratio[corroded.lost.between(0.05, 0.1, "right")],
            "10 to 20 % lost": corroded.ratio[corroded.lost.between(0.1, 0.2, "right")],
            "Over 20 % lost": corroded.ratio[corroded.lost > 0.2],
            "Stirrups, and a/d from 3": corroded.ratio[sturdy],
            "No stirrups, or a/d below 3": corroded.ratio[~sturdy],
            "All, steel not reduced": corroded.unreduced,
        },
        "columns": {
            "All columns": column.ratio,
            "Concrete up to 50 MPa": column.ratio[column.strength <= 50],
            "Concrete over 50 MPa": column.ratio[column.strength > 50],
            "Thrust up to 0.15": column.ratio[column.thrust <= 0.15],
            "Thrust 0.15 to 0.35": column.ratio[column.thrust.between(0.15, 0.35, "right")],
            "Thrust over 0.35": column.ratio[column.thrust > 0.35],
            "All, with the sway": column.with_sway,
        },
        "slender": {
            "All encased columns": encased.ratio,
            "Length up to 15 depths": encased.ratio[~long],
            "Over 15 depths, central load": encased.ratio[long & encased.central],
            "Over 15 depths, eccentric load": encased.ratio[long & ~encased.central],
            "Over 15 depths, no imperfection": encased.straight[long],
            "Over 15 depths, section alone": encased.section_alone[long],
        },
        "emperger": {
            "Within the limit: Emperger": sound.emperger[sound.within_limit],
            "Within the limit: ultimate": sound.ratio[sound.within_limit],
            "Beyond: his steel formula": sound.emperger_steel[~sound.within_limit],
            "Beyond: his concrete limit": sound.emperger[~sound.within_limit],
            "Beyond: ultimate": sound.ratio[~sound.within_limit],
        },
    }
    return {
        "selection": {"beams": beam_counts, "columns": column_counts, "slender": encased_counts},
        "groups": {
            name: {label: statistics(ratios) for label, ratios in group.items()}
            for name, group in groups.items()
        },
        "shear": in_shear,
        "counts": {
            "above the tensile strength": int((sound.ceiling > 1).sum()),
            "half as strong again": int((sound.ratio > 1.5).sum()),
            "of those, above it": int(((sound.ratio > 1.5) & (sound.ceiling > 1)).sum()),
            "beyond the limit, yet yielding": int((~sound.within_limit & sound.yields).sum()),
            "columns with other steel": int((abs(column.steel_as_listed - 1) > 0.03).sum()),
        },
    }
