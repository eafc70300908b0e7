NB. Characters, the numbers that go to the left of a colon, and facts about the system.

TAB =: 9 { a.
LF =: 10 { a.
FF =: 12 { a.
CR =: 13 { a.
DEL =: 127 { a.
EAV =: 255 { a.
CRLF =: 13 10 { a.
LF2 =: 10 10 { a.
EMPTY =: 0 0 $ 0

noun =: 00
adverb =: 01
conjunction =: 2
verb =: 3
monad =: 3
dyad =: 4

NB. The types, as 3!:0 gives them.
JB01 =: 1
JCHAR =: 2
JINT =: 4
JFL =: 8
JCMPX =: 16
JBOXED =: 32
JPTR =: 4
JSTR =: _1 2
JSTR2 =: _1 131072
JSTR4 =: _1 262144
JSB =: 65536
JCHAR2 =: 131072
JCHAR4 =: 262144
JTYPES =: 1 2 4 4 8 16 32 65536 131072 262144
JSIZES =: 1 1 8 8 8 16 8 8 2 4

NB. Each run has its own values for these two.
ARGV =: , < 'jstep'
BINPATH =: ''

Debug =: 0
FHS =: 0
IF64 =: 1
IFBE =: 0
IFIOS =: 0
IFJA =: 0
IFJHS =: 0
IFJNET =: 0
IFQT =: 0
IFRASPI =: 0
IFUNIX =: 5 = 9!:12 ''
IFWA64 =: 0
IFWINCE =: 0
IFWINE =: 0
IFWOW64 =: 0
IFWIN =: 6 = 9!:12 ''
RUNJSCRIPT =: 0
SZI =: 8
UNAME =: ((;: 'darwin windows') i. 2 { <;._1 '/' , 9!:14 '') {:: ;: 'Darwin Win Linux'
JVERSION =: 'Engine: ' , (9!:14 '') , LF , 'Library: 9.7' , LF , 'Platform: ' , UNAME , ' 64'
JLIB =: '9.7'
