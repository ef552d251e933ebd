"""AWC's Special Design Provisions for Wind and Seismic, in the editions of 2015 and 2021."""
