NB. Parts of the standard verbs on strings and dates.

NB. y as a list. A table is a length error, since its rows would run together.
line =: 3 : 0
  if. (1 < # $ y) *. 0 < # , y do. 13!:8 ] 9 end.
  , y
)

NB. The text y with u applied to each line. Any of x ends a line.
linewise =: 1 : 0
:
  text =. (line_j_ y) , {. x
  }: ; (text e. x) <@(u@}: , {:);.2 text
)

NB. Brings the last axis first, so that a table of dates gives its years, months and days.
columns =: 3 : '(_1 |. i. # $ y) |: y'
