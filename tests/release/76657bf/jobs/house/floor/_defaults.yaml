species: Hem-Fir
