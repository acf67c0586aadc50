Not yet measured.
