name: Café addition
job: 0123
date: 3/4/2026
firm: {name: Firm name, phone: 555-0100}
