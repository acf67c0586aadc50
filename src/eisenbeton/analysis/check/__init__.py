"""The check against allowable stresses."""
