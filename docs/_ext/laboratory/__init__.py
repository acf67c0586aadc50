"""The library against public compilations of tests, which the project does not hold."""
