NB. Locales as classes and objects. See also the natives cocurrent and coclass.

coname =: 18!:5
cocreate =: 18!:3
coerase =: 18!:55
copath =: 18!:2&boxxopen_z_
conl =: 3 : 0
  if. 0 = # y do. y =. 0 1 end.
  18!:1 y
)
conames =: list_z_@conl_z_
codestroy =: 18!:55@(18!:5)@(''"_)
coreset =: 0 0 $ 18!:55@(18!:1)@1:

NB. A new object of the class y. With x, its verb create is applied to x.
conew =: 3 : 0
  object =. 18!:3 ''
  coinsert__object y
  COCREATOR__object =: 18!:5 ''
  object
:
  object =. conew y
  create__object x
  object
)

NB. Adds the classes y, and those that they inherit from, to the path of the current locale, before z.
coinsert =: 3 : 0
  classes =. ,&.> , ;: ::] y
  path =. (18!:2 here =. 18!:5 '') , ; <@(, 18!:2)"0 classes
  ((~. path -. < ,'z') , < ,'z') 18!:2 here
)

NB. The name y as a locative.
cofullname =: 3 : 0
  NB. With one more at its end, a locative of either kind has two underscores together.
  pairs =. 2 *./\ '_' = y , '_'
  if. +./ pairs do. y return. end.
  '_' joinstring_z_ y ; (18!:5 '') , a:
)

NB. The locales that have the name y.
cofind =: 3 : 0
  found =. 0 $ a:
  for_locale. 18!:1 ] 0 1 do.
    if. (< , y) e. nl__locale '' do. found =. found , locale end.
  end.
  found
)

NB. The names of the classes y in the current locale and along its path, apart from z.
copathnl =: 3 : 0
  found =. 0 $ a:
  for_locale. (, 18!:2) 18!:5 '' do.
    if. locale ~: < ,'z' do. found =. found , nl__locale y end.
  end.
  /:~ ~. found
)
