deflection: {live: L/240, total: L/180}
