"""Speed, tension, rating, drive search and diagnosis, on SI floats and catalog records."""
