"""Shapes, materials, steel, sections and loads: frozen data that checks itself."""
