"""Reinforced and prestressed concrete, calculated with units."""
