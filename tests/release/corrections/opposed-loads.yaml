- rule: Opposed loads
  reason: A footing took each typed load of one type alone, where a beam or a post takes them together.
  fields: [ok, checks., values.P_, values.by_type, csv.governing, csv.ratio, csv.verdict]
  members: [76657bf/opposed-loads/pad]
