"""`python -m beambook`, for a Python whose scripts are not on the PATH."""

from beambook.cli import main

if __name__ == "__main__":
    main(prog_name="beambook")
