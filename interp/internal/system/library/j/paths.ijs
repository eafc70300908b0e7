NB. Folders and the names of files. See also the native getscripts.

NB. Each run has its own values for these two: a row for each folder, with its name and its path.
SystemFolders =: 0 2 $ a:
UserFolders =: 0 2 $ a:

PATHJSEP =: '/'
ScriptExt =: '.ijs'
ProjExt =: '.jproj'

jpath =: 3 : 'jpath_z_ y'
fullname =: abspath_z_@jpath_z_
filecase =: tolower_z_^:IFWIN

NB. The folder of a path, with its last slash and without, and the name after that.
getpath =: 3 : '(>./ 0 , 1 + I. y = ''/'') {. y'
fpath =: }:@getpath_j_
spath =: #@getpath_j_ }. ]

NB. A path with or without a slash at its end, and a text with a line feed there.
termsep =: 3 : 'y , (0 < # y) # ''/'' -. {: y'
remsep =: 3 : '(- ''/'' = {: y) }. y'
termLF =: 3 : 'y , (0 < # y) # LF -. {: y'

NB. A name with .ijs unless it has an extension, and without its extension.
extsrc =: 3 : 'y , (-. ''.'' e. spath_j_ y) # ScriptExt_j_'
extnone =: 3 : '(getpath_j_ y) , name {.~ (name =. spath_j_ y) i: ''.'''

isroot =: 3 : '(({. y) e. ''/\'') +. IFWIN *. '':'' = {: 2 {. y'
isURL =: 1 e. '://'&E.
exist =: 0 < ftype_z_
isfile =: 1 = ftype_z_
isdir =: 2 = ftype_z_
mkdir =: fpathcreate_z_

NB. The rows of 1!:0 y that are not hidden: those of directories if x is 1, and of files if it is 0.
visible =: 4 : 0
  entries =. 1!:0 y
  marks =. 6 {."1 > 4 {"1 entries
  if. # entries do. entries #~ ('h' ~: 1 {"1 marks) *. x = 'd' = 4 {"1 marks else. entries end.
)

NB. The directories below y that are not hidden.
subdirtree =: 3 : 0
  found =. 0 $ a:
  for_below. {."1 ] 1 visible_j_ (termsep_j_ y) , '*' do.
    path =. (termsep_j_ y) , > below
    found =. found , (< path) , subdirtree_j_ path
  end.
  found
)
