NB. A colour is a number whose four bytes are opacity, red, green and blue.

getalpha =: 256 | <.@%&16777216
fliprgb =: 3 : 'colour_j_ 0 3 2 1 {"1 ] 256 256 256 256 #: y'
setalpha =: 3 : 0
  255 setalpha_z_ y
:
  colour_j_ x ,"0 1 ] 256 256 256 #: y
)
