NB. Names. See also the native nl.

nc =: 4!:0
nameclass =: 4!:0
namelist =: 4!:1
names =: list_z_@nl
erase =: 4!:55@:(;:^:(0 = L.))
clear =: 3 : 0
  if. # y do. locale =. boxopen_z_ y else. locale =. 18!:5 '' end.
  0 $ 4!:55 ,&('_' , (> locale) , '_')&.> nl__locale ''
)
type =: ((;: 'noun adverb conjunction verb') , 'invalid name' ; 'not defined') {~ 4!:0@boxopen_z_
IFDEF =: 3 : '(< ''DEF'' , y) e. nl_z_ 0'
