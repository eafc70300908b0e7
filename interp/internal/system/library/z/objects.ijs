NB. Reports on objects. A reference is a noun of the current locale whose value is an object's boxed name.

NB. For each object in y, its references in one string.
conouns =: 3 : 0"0
  < ;:^:_1 nouns #~ (y -: ".@,&('_' , (> 18!:5 '') , '_'))&> nouns =. nl 0
)

NB. A row for each locale that has references to the object y: the object, the references and the locale.
conounsx =: 3 : 0
  found =. 0 3 $ a:
  for_locale. 18!:1 ] 0 do.
    if. # > references =. conouns__locale y do. found =. found , y , references , locale end.
  end.
  found
)

NB. The references, name, creator and path of the object y.
coinfo =: 3 : 0
  creator =. a:
  if. 0 = 4!:0 < 'COCREATOR__y' do. creator =. COCREATOR__y end.
  (conouns y) , y , creator , < ;:^:_1 (18!:2) y
)

costate =: 3 : 0
  report =. ,: ;: 'refs id creator path'
  for_object. 18!:1 ] 1 do. report =. report , coinfo object end.
  report
)

NB. A row for each locale that has the name y: the locale and the value.
cofindv =: 3 : 0
  found =. 0 2 $ a:
  for_locale. cofind y do. found =. found , locale , < ". y , '_' , (> locale) , '_' end.
  found
)

NB. A row for each name that copathnl finds: the name, then a column for each locale, which is named if it has it.
copathnlx =: 3 : 0
  locales =. ((, 18!:2) 18!:5 '') -. < ,'z'
  lists =. 0 $ a:
  for_locale. locales do. lists =. lists , < nl__locale y end.
  all =. ~. ; lists
  all ,. (|: all&e.&> lists) #&.>"1 locales
)
