NB. Files. Most of these give _1 where the foreign would raise an error. See also the natives ftype and frename.

fboxname =: <@(8&u:)^:(2 131072 262144 e.~ 3!:0)
fsize =: (1!:4 :: _1:)"0@fboxname_z_
fexist =: 0 <: fsize_z_
fexists =: #~ fexist_z_
ferase =: (1!:55 :: _1:)"0@fboxname_z_
fdir =: 1!:0@fboxname_z_
fstamp =: (1 {:: 0 { 1!:0)@fboxname_z_ :: _1:

NB. y is a name, or name;start,length. With x, the text's lines come as 'b' boxes, a 'm' matrix or a 's' string.
fread =: 3 : 0
  file =. fboxname_z_ y
  try.
    if. 1 ~: # file do. 1!:11 file return. end.
    1!:1 {. file
  catch. _1
  end.
:
  x freads_z_ y
)
freads =: 3 : 0
  '' freads_z_ y
:
  if. _1 -: text =. fread_z_ y do. _1 return. end.
  if. 0 = # text =. fgets_z_ text do. text
  elseif. 'b' e. x do. <;._2 text
  elseif. 'm' e. x do. ];._2 text
  else. text
  end.
)

NB. Reads lines that are all as long as the first, as a table. y is a name, or name;start or name;start,count in lines.
freadr =: 3 : 0
  if. _1 -: text =. fread_z_ {. y =. fboxname_z_ y do. _1 return. end.
  if. 0 = # text do. 'file not organized in records' return. end.
  width =. <./ text i. CR , LF
  size =. width + 1 + (CR = width { text) *. LF = {. (width + 1) }. text
  lines =. width {."1 (- size) ]\ text
  if. 0 = # range =. , ; }. y do. lines return. end.
  start =. ({. range) + (# lines) * 0 > {. range
  if. 0 = count =. {. (}. range) , (# lines) - start do. 0 0 $ '' else. (start + i. count) { lines end.
)

NB. These give the number of characters written. Those ending in s take any noun, and end each line.
fwrite =: 4 : '(# x) [ (x =. , x) 1!:2 fboxname_z_ y' :: _1:
fappend =: 4 : '(# x) [ (x =. , x) 1!:3 fboxname_z_ y' :: _1:
freplace =: 4 : '(# x) [ (x =. , x) 1!:12 y' :: _1:
fwrites =: fputs_z_@[ fwrite_z_ ]
fappends =: fputs_z_@[ fappend_z_ ]
fwritenew =: 4 : 'if. (, x) -: fread_z_ y do. 0 else. x fwrite_z_ y end.'

NB. Text as it is read and as it is written: with an end to every line.
fgets =: 3 : 'text , LF #~ (0 < # text) *. LF ~: {: text =. toJ_z_ y'
fputs =: 3 : 'toHOST_z_ fgets_z_ , ,&LF"1^:(1 < #@$) ": y'

fss =: 4 : 'if. _1 -: text =. fread_z_ y do. _1 else. x ss_z_ text end.'
fssrplc =: 4 : 0
  if. _1 -: text =. freads_z_ y do. _1 return. end.
  count =. +/ <:@#@(splitnostring_z_&text)&> {."1 ] _2 ]\ , x
  if. 0 = count do. 'no match found' return. end.
  (x stringreplace_z_ text) fwrites_z_ y
  (": count) , ' replacement' , ((count > 1) # 's') , ' made'
)
fstringreplace =: fssrplc_z_

NB. Applies u to each line of the file y.
fapplylines =: 1 : 0
  for_line. 'b' freads_z_ y do. u > line end.
  ''
)

NB. Paths.
jpathsep =: '\/' charsub_z_ ]
winpathsep =: '/\' charsub_z_ ]
hostpathsep =: winpathsep_z_^:IFWIN@jpathsep_z_
fpathname =: 3 : 0
  path =. jpathsep_z_ y
  length =. >./ 0 , 1 + I. path = '/'
  (length {. path) ; length }. path
)
jcwdpath =: 3 : '(1!:43 '''') , ((0 < # y) # ''/'') , y'

NB. A path that starts with ~temp is in the directory for such files, and one with ~ or ~home in the user's own.
jpath =: 3 : 0
  folder =. '/' taketo_z_ y =. jpathsep_z_ y
  select. folder
  case. '~temp' do. roots =. (2!:5&.> 'TMPDIR' ; 'TEMP') , < '/tmp'
  case. (,'~') ; '~home' ; '~user' do. roots =. (2!:5&.> 'HOME' ; 'USERPROFILE') , < ,'.'
  case. do. y return.
  end.
  (jpathsep_z_ 0 {:: roots -. < 0) , (# folder) }. y
)

NB. Creates a directory and those above it.
fpathcreate =: 3 : 0
  path =. (jpathsep_z_ > y) , '/'
  1!:5 :: 0:"0 (path = '/') # <\ path
  2 = ftype_z_ y
)

NB. The files that fit the pattern y: 1 dir gives their boxed paths, 2 dir their rows of 1!:0, and dir a listing.
dir =: 3 : 0
  '' dir_z_ y
:
  if. 0 = # y do. y =. '*' elseif. 2 = ftype_z_ y do. y =. y , ('/' -. {: y) , '*' end.
  entries =. 1!:0 y
  folders =. 'd' = 4&{&> 4 {"1 entries
  if. x -: 1 do. (0 {:: fpathname_z_ y)&,&.> {."1 (-. folders) # entries return. end.
  if. x -: 2 do. (-. folders) # entries return. end.
  if. 0 = # entries do. i. 0 0 return. end.
  sizes =. folders {"0 1 (_11&{.@":&.> 2 {"1 entries) ,. < '  <dir>    '
  stamps =. (0 1 _1 3 4 5 _1 9 10 11 12 13 14 15 16 17 18 19 { '-' ,~ timestamp_z_)&> 1 {"1 entries
  ((> {."1 entries) ,. ' ' ,. (> sizes) ,. ' ' ,. stamps) \: folders
)

NB. The directory y and all those below it.
dirpath =: 3 : 0
  entries =. 1!:0 y , '/*'
  below =. {."1 entries #~ 'd' = 4&{&> 4 {"1 entries
  (< y) , ; dirpath_z_&.> (y , '/')&,&.> below
)
