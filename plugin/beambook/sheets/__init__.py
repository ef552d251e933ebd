"""What every sheet shares: its contract with the book, its findings, the search for a size, fixes and the page."""
