"""Belt types, stock sizes, part numbers and rating tables. The figures are in `data/`."""
