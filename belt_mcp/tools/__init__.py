"""One module a tool. `inputs` reads arguments, and `common` holds working that tools share."""
