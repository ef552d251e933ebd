"""From files as typed to the model, or to problems that name the file, the line and the fix."""
