NB. Regular expressions, on top of the natives rxmatch and rxmatches. A match is a start and a length.

rxfrom =: 4 : '(,."1 x) <;.0 , y'
rxall =: 4 : 'if. # found =. x rxmatches_z_ y do. ({."2 found) rxfrom_z_ y else. 0 $ a: end.'
rxfirst =: 4 : '> ({. x rxmatch_z_ y) rxfrom_z_ y'
rxin =: 4 : '0 <: {. , (2 {. (boxopen_z_ x) , < , 0) rxmatch_z_ y'
rxeq =: 4 : 0
  'start length' =. 0 { (2 {. (boxopen_z_ x) , < , 0) rxmatch_z_ y NB. the whole match, unless x names groups
  (start = 0) *. length = # y
)
rxindex =: 4 : 0
  start =. {. , x rxmatch_z_ y
  if. start < 0 do. # y else. start end.
)
rxE =: 4 : 0
  marks =. (1 + # y) $ 0 NB. an empty match may come after the last character
  for_match. x rxmatches_z_ y do. marks =. 1 ({. , match)} marks end.
  }: marks
)

NB. y in boxes: what comes before each match of x, the match, and what is left if anything is.
rxcut =: 4 : 0
  if. 0 = # x do. < y return. end.
  if. 1 < */ }. }: $ x do. 13!:8 ] 9 end. NB. the groups of a match overlap it
  edges =. 0 , (, +/\"1 ] _2 ]\ , x) , # y
  (- (# y) = _2 { edges) }. ((}: edges) ,. 2 -~/\ edges) rxfrom_z_ y
)

NB. y with the boxed strings x in place of the matches m.
rxmerge =: 1 : 0
:
  if. 0 = # m do. y return. end.
  pieces =. m rxcut_z_ y
  places =. 1 + 2 * i. <. -: # pieces
  ; ((# places) $ x) places} pieces
)

NB. y with u applied to each match of x.
rxapply =: 1 : 0
:
  if. 0 = # found =. x rxmatches_z_ y do. , y return. end.
  found =. {."2 found
  (u&.> found rxfrom_z_ y) found rxmerge_z_ y
)

NB. x is pattern;replacement.
rxrplc =: 4 : 0
  ({: x) ({."2 (> {. x) rxmatches_z_ y) rxmerge_z_ y
)
