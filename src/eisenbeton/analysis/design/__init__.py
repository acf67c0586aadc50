"""Design: the analyses turned round, from stresses to steel, moment or prestress."""
