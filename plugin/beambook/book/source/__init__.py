"""The files of a job: finding them, naming them and reading them."""
