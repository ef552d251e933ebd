"""The kinds of member, a folder for each. `kinds.py` lists them."""
