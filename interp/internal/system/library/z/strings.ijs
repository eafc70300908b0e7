NB. Strings.

tolower =: 0&(3!:12)
toupper =: 1&(3!:12)

NB. Blanks: delete the extra ones, or do as dltb does for each line of a text, which any of x ends.
deb =: 3 : 0
  (unspaced_j_ y ~: ' ') # y
)
debc =: 3 : 0
  blank =. *./ y = ' '
  (unspaced_j_ -. blank) #"1 y
)
dltbs =: LF&$: : (4 : 'x dltb_z_ linewise_j_ y')
dtbs =: LF&$: : (4 : 'x dtb_z_ linewise_j_ y')
detab =: (TAB , ' ') charsub_z_ ]
ljust =: (|.~ ' '&= i. 0:)"1
rjust =: (|.~ [: - ' '&=@|. i. 0:)"1

NB. Cutting and joining.
cut =: 3 : 0
  ' ' cut_z_ y
:
  text =. y , x
  pieces =. <;._2 text
  (pieces ~: a:) # pieces
)
cutLF =: LF&cut_z_^:(0 = L.)
cutopen =: 3 : 0
  if. L. y do. y return. end.
  ((LF e. y) { ' ' , LF) cutopen_z_ y
:
  if. L. y do. y return. end.
  if. 1 < # $ y do. <"_1 y return. end.
  text =. y , {. x
  (#~ 0 < #@>) (text e. x) <;._2 text
)
joinstring =: 3 : 0
  '' joinstring_z_ y
:
  if. (0 < L. y) *. 1 < # $ y do. y =. <@;"_1 y end.
  NB. Each piece is doubled, and x takes the place of the first copy.
  pieces =. (< x) (2 * i. # y)} 2 # y
  (# x) }. ; pieces
)
splitstring =: 4 : 0
  text =. x , y
  found =. I. x E. text
  starts =. found + # x
  lengths =. 0 >. (1 |.!.(# text) found) - starts
  (starts ,:"1&,. lengths) <;.0 text
)
splitnostring =: 4 : 0
  starts =. , I. x E. text =. x , y
  next =. (starts I. starts + # x) , # starts
  (# x) }.&.> ((i. # text) e. (}: {&next^:a: 0) { starts) <;.1 text
)

NB. x is the separator, or separator;quotes. A separator between quotes does not count.
chopstring =: 3 : 0
  (' ' ; '"') chopstring_z_ y
:
  'separator quotes' =. 2 {. boxopen_z_ x
  assert. 1 = # separator
  if. 0 = # y do. 0 $ a: return. end.
  text =. y , {. separator
  quoted =. ~:/\ marks =. text e. quotes
  NB. Of a doubled quote, the second is kept.
  keep =. marks <: quoted *. |.!.0 marks
  (keep # quoted < text e. separator) <;._2 keep # text
)

NB. The part of y before or after the first x. For cuts, n is 1 or 2 for before or after, and negative to omit x.
cuts =: 2 : 0
  select. n
  case. 1 do. u@(] {.~ #@[ + E. i. 1:)
  case. _1 do. u@(] {.~ E. i. 1:)
  case. 2 do. u@(] }.~ E. i. 1:)
  case. _2 do. u@(] }.~ #@[ + E. i. 1:)
  end.
)
taketo =: ] {.~ E. i. 1:
dropto =: ] }.~ E. i. 1:
takeafter =: 4 : '(# x) }. x dropto_z_ y'
dropafter =: 4 : '((# x) + # x taketo_z_ y) {. y'

NB. Searching and replacing.
ss =: I.@E.
rplc =: stringreplace~
rplci =: stringreplacei~
delstring =: 4 : '(x ; '''') stringreplace_z_ line_j_ y'
charsub =: 4 : 0
  'old new' =. |: _2 ]\ x
  others =. a. [^:(2 = 3!:0 y) , y
  ((old , others) i. y) { new , others
)

NB. Quoting.
quote =: '''' , '''' ,~ ] #~ 1 + ''''&=
dquote =: '"' , '"' ,~ ] #~ 1 + '"'&=
dquotex =: '"' , '"' ,~ ('"' ; '\"') stringreplace_z_ line_j_
undquote =: 3 : 0
  if. (1 < # y) *. '""' -: ({. , {:) y do. ('""' ; '"') stringreplace_z_ }. }: y else. y end.
)

NB. Line ends.
toJ =: (CRLF ; LF ; CR ; LF) stringreplace_z_ line_j_
toCRLF =: (LF ; CRLF) stringreplace_z_ toJ_z_
toHOST =: toCRLF_z_^:IFWIN
tolist =: 3 : 0
  lines =. ,@":&.> , y
  LF joinstring_z_ lines
)

NB. Unicode.
ucp =: 7&u:
uucp =: u:@(7&u:)
utf8 =: 8&u:
f2utf8 =: ]
ucpcount =: #@(7&u:)
isutf8 =: (2 = 3!:0) *. 1:@(7&u:) :: 0:
isutf16 =: 131072 = 3!:0

NB. Paragraphs: one line for each, a box for each, or lines of at most x characters.
topara =: 3 : 0
  ends =. LF = y =. line_j_ y
  ' ' (I. ends > (1 |.!.0 ends +. y = ' ') +. |.!.0 ends)} y
)
cutpara =: 3 : 0
  ends =. LF = text =. LF , topara_z_ y
  (1 (0)} ends > 1 |.!.0 ends) <@}.;.1 text
)
foldpara =: 4 : 0
  assert. x >: 1
  y =. line_j_ y
  lines =. ''
  while. # y do.
    NB. A line ends at its last blank, or else where it is full.
    end =. {: x , 0 -.~ I. ' ' = (x + 1) {. y
    lines =. lines , (dtb_z_ end {. y) , LF
    y =. end }. y
    while. (,' ') -: 1 {.!.'.' y do. y =. }. y end.
  end.
  lines
)
foldtext =: 4 : 0
  text =. topara_z_ toJ_z_ y
  }: ; <@(x&foldpara_z_ , LF #~ 0 = #);._2 text , LF -. {: text
)
