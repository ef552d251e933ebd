"""Loads as they are typed, named and placed, and the reactions that pass from one member to the next."""
