NB. The console and the process.

echo =: 0 0 $ 1!:2&2
smoutput =: 0 0 $ 1!:2&2
tmoutput =: 0 0 $ 1!:2&4
sminfo =: 0 0 $ 1!:2&2@>@{:@boxopen_z_
stdout =: 1!:2&4
stderr =: 1!:2&5
stdin =: 3 : '1!:1 < ''/dev/stdin''' :. (3 : 'stdout_z_ y')
exit =: 2!:55
getenv =: 2!:5
empty =: (0 0 $ 0)"_

wcsize =: 3 : 'Cwh_j_'

NB. Three boxes for the words of the command line, or of x: those that are no option, a row for each option
NB. with its letter and the rest, and standard input unless that is a terminal.
getargs =: 3 : 0
  ARGV getargs_z_ y
:
  words =. <"0^:(0 = L.) , x
  options =. ('-' = {.)&> words
  table =. 0 $ a:
  if. +./ options do. table =. (1&{. ; }.)@}.&> options # words end.
  input =. ''
  if. -. isatty_z_ 0 do. input =. stdin_z_ :: (''"_) '' end.
  (words #~ -. options) ; table ; input
)

NB. Note 'title' skips the lines up to a lone right parenthesis, and 'text' Note y is the text.
Note =: 3 : 0
  skipped =. 0 : 0
  0 0 {. ,: skipped
:
  x
)

NB. The words of y in columns, across a width of x.
list =: 3 : 0
  79 list_z_ y
:
  if. 0 = # y do. i. 0 0 return. end.
  words =. (> a: -.~ ":&.> , cutopen_z_ toJ_z_^:(1 = #@$)@":^:(0 = L.) y) ,. ' '
  across =. 1 >. (# words) <. <. x % {: $ words
  ,"2 (- across) ]\ words
)

NB. The sentence that would define each name in y.
show =: 3 : 0
  LF joinstring_z_ (, '=: ' , 5!:5@<)&.> cutopen_z_ y
)

dberr =: 13!:11
dberm =: 13!:12
dbsig =: 13!:8
dbr =: 13!:0
dbq =: 13!:17

NB. These reach other programs, and raise a nonce error.
shell =: 2!:0
launch =: 2!:1
cd =: 15!:0
mema =: 15!:3
memf =: 15!:4
memr =: 15!:1
memw =: 15!:2

NB. The file of a shared library. Add-ons ask for it, and do without if they cannot call it.
unxlib =: 'lib' , ,&'.so'
