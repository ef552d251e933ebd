"""What the user describes: beams, loads and the project. Inches, pounds and psi throughout."""
