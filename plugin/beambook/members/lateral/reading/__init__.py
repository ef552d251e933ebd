"""From a lateral file to the building's lines and their walls."""
