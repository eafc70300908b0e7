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

NB. y is name;start. Gives the whole lines that a megabyte from there holds, and where the next block starts.
freadblock =: 3 : 0
  'file start' =. y
  left =. (1!:4 < file) - start
  if. left <: 0 do. '' ; start return. end.
  text =. 1!:11 file ; start , left <. 1000000
  if. (left > # text) *. LF e. text do. text =. (1 + text i: LF) {. text end.
  text ; start + # text
)

NB. Makes the file x the files y, joined. Gives whether that changed it, and its size.
fcopynew =: 4 : 0
  texts =. fread_z_&.> boxopen_z_ y
  if. (< _1) e. texts do. _1 return. end.
  text =. ; texts
  if. text -: fread_z_ x do. 0 , # text else. 1 , text fwrite_z_ x end.
)
