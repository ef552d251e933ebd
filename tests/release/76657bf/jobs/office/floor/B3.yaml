size: W8X18
span: 14 ft
loads:
  - {load: floor, tw: 12'}
