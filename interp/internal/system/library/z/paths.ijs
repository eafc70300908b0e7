NB. Paths and directories.

jpathsep =: '\/' charsub_z_ ]
winpathsep =: '/\' charsub_z_ ]
hostpathsep =: winpathsep_z_^:IFWIN@jpathsep_z_
fpathname =: 3 : 0
  path =. jpathsep_z_ y
  length =. >./ 0 , 1 + I. path = '/'
  (length {. path) ; length }. path
)
jcwdpath =: 3 : '(1!:43 '''') , ((0 < # y) # ''/'') , y'

abspath =: 3 : 'if. isroot_j_ y do. y else. jcwdpath_z_ y end.'@jpathsep_z_
file2url =: 'file://' , (' ' ; '%20') stringreplace_z_ abspath_z_

NB. The path y with each .. and the name before it taken out.
fixdotdot =: 3 : 0
  kept =. 0 $ a:
  for_part. <;._1 '/' , y do.
    if. (part = < '..') *. 1 < # kept do. kept =. }: kept else. kept =. kept , part end.
  end.
  '/' joinstring_z_ kept
)

NB. A path that starts with ~name is in the folder of that name. Each dot after the ~ goes up one folder.
jpath =: 3 : 0
  path =. jpathsep_z_ y
  if. '~' ~: {. path do. path return. end.
  word =. '/' taketo_z_ }. path
  dots =. (word = '.') i. 0
  name =. (dots }. word) , (0 = # word) # 'home'
  folders =. SystemFolders_j_ , UserFolders_j_
  row =. ({."1 folders) i. < name
  if. row = # folders do. path return. end.
  (fpath_j_^:dots (row , 1) {:: folders) , (1 + # word) }. path
)

NB. Creates a directory and those above it.
fpathcreate =: 3 : 0
  path =. (jpathsep_z_ > y) , '/'
  1!:5 :: 0:"0 (path = '/') # <\ path
  2 = ftype_z_ y
)

NB. A listing of the files that fit the pattern y. 0 dir gives their names, 1 dir their boxed paths, and
NB. 2 dir their rows of 1!:0. With a 1 after that number, directories come too.
dir =: 3 : 0
  '' dir_z_ y
:
  if. 0 = # y do. y =. '*' elseif. 2 = ftype_z_ y do. y =. y , ('/' -. {: y) , '*' end.
  entries =. 1!:0 y
  if. 0 = # entries do. 0 0 $ 0 return. end.
  folders =. 'd' = 4&{&> 4 {"1 entries
  if. (0 < # x) *. 2 ~: 3!:0 x do.
    'form all' =. 2 {. x
    marked =. (({."1 entries) ,&.> folders #&.> '/') ,. }."1 entries
    entries =. ((all *. folders) # marked) , (-. folders) # marked
    select. form
    case. 0 do. list_z_ {."1 entries
    case. 1 do. (0 {:: fpathname_z_ y)&,&.> {."1 entries
    case. do. entries
    end.
    return.
  end.
  sizes =. folders {"0 1 (_11&{.@":&.> 2 {"1 entries) ,. < '  <dir>    '
  stamps =. (0 1 _1 3 4 5 _1 9 10 11 12 13 14 15 16 17 18 19 { '-' ,~ timestamp_z_)&> 1 {"1 entries
  ((> {."1 entries) ,. ' ' ,. (> sizes) ,. ' ' ,. stamps) \: folders
)

NB. The directory y and all those below it.
dirpath =: 3 : 0
  0 dirpath_z_ y
:
  entries =. 1!:0 y , '/*'
  below =. {."1 entries #~ 'd' = 4&{&> 4 {"1 entries
  (< , y) , ; dirpath_z_&.> (y , '/')&,&.> below
)

NB. The path, time and size of each file in the directory y and below it, or of those that fit the pattern y.
NB. With x, only those that have changed since that date. Hidden files and directories are left out.
dirtree =: 3 : 0
  '' dirtree_z_ y
:
  path =. jpathsep_z_ y
  if. (2 = ftype_z_ path) *. '/' ~: {: path do. path =. path , '/' end.
  'folder pattern' =. fpathname_z_ path
  files =. 0 visible_j_ folder , pattern , (0 = # pattern) # '*'
  found =. (folder&,&.> {."1 files) ,. 1 2 {"1 files
  for_below. {."1 ] 1 visible_j_ folder , '*' do.
    found =. found , dirtree_z_ folder , (> below) , '/' , pattern
  end.
  if. (0 = # x) +. 0 = # found do. found return. end.
  found #~ (100 #. 6 {. x) <: 100 #. > 1 {"1 found
)

NB. The number of those files, and their size in all.
dirused =: (# , [: +/ 0 , [: ; {:"1)@dirtree_z_

NB. A line for each of those files whose path has x in it.
dirfind =: 4 : 0
  paths =. {."1 dirtree_z_ y
  paths =. paths #~ (1 e. x&E.)&> paths
  if. # paths do. ; ,&LF&.> paths else. 0 0 $ '' end.
)
