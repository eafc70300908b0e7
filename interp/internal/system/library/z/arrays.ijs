NB. English names for verbs on any array.

take =: {.
drop =: }.
fetch =: {::
pick =: >@{
sign =: *
do =: ".
apply =: 128!:2
bx =: I.
expand =: #^:_1
sort =: /:~ : /:
split =: {. ,&< }.
boxopen =: <^:(L. = 0:)
boxxopen =: boxopen_z_^:(0 < #)
memu =: ]

AND =: $:/ : (17 b.)
OR =: $:/ : (23 b.)
XOR =: $:/ : (22 b.)

datatype =: 3 : 0
  codes =. 1 2 4 8 16 32 64 128 65536 131072 262144
  code =. 3!:0 y
  if. code e. 1024 * 1 4 8 16 do. 'sparse ' , datatype 3 $. y return. end.
  (codes i. code) {:: ;: 'boolean literal integer floating complex boxed extended rational symbol unicode unicode4'
)

NB. Numbers to and from bytes, and to and from hexadecimal.
ic =: 3!:4
fc =: 3!:5
endian =: |.
Endian =: ]
hfd =: ('0123456789abcdef' {~ 16 #.^:_1 ]) :. (16 #. 16 | '0123456789abcdef' i. 0&(3!:12))
dfh =: (hfd^:_1 :. hfd) f.
