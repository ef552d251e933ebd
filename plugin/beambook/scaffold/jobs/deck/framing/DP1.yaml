title: Deck posts
type: post
size: 6x6
height: 6 ft
loads: [{reaction: DB1, support: each}]
