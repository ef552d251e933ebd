"""Posts and studs of sawn lumber, glulam and composite lumber."""
