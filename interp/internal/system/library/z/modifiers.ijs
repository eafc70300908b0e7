NB. English names for adverbs and conjunctions.

def =: :
define =: : 0
each =: &.>
every =: &>
inv =: ^:_1
inverse =: ^:_1
items =: "_1
rows =: "1
leaf =: L:0
on =: @:
bind =: 2 : 'u@(v"_)'

NB. x u table y is the table of u, with its arguments along the edges.
table =: 1 : 0
  y u table y
:
  text =. ": y , x u/ y
  2 2 $ (5!:5 < 'u') ; ({. text) ; (,. x) ; }. text
)
