NB. Dates and time. A date is year, month and day; a day number counts from 1 January 1800.
NB. The arithmetic starts each year in March, so that a leap day comes last; 657377 days then precede 1800.

NB. With a left argument of 1, a date is one number, yyyymmdd.
todayno =: 3 : 0
  0 todayno_z_ y
:
  if. x do. y =. 0 100 100 #: y end.
  'year month day' =. columns_j_ y
  year =. year + <. (month - 3) % 12
  leaps =. -/"1 <. year %/ 4 100 400
  _657378 + (365 * year) + leaps + day + <. 5 %~ 2 + 153 * 12 | month - 3
)

NB. With a left argument of 1 the date is yyyymmdd, and with 2 the time of day follows it.
todate =: 3 : 0
  0 todate_z_ y
:
  days =. 657377 + <. y
  century =. <. 146097 %~ 3 + 4 * days
  days =. days - <. 4 %~ 146097 * century
  year =. <. 1461 %~ 3 + 4 * days
  days =. days - <. 4 %~ 1461 * year
  month =. <. 153 %~ 2 + 5 * days
  day =. 1 + days - <. 5 %~ 2 + 153 * month
  date =. ((100 * century) + year + month >: 10) ,"0 1 (1 + 12 | month + 2) ,"0 day
  select. x
  case. 1 do. 100 #. date
  case. 2 do. date ,"1 ] 24 60 60 #: <. 0.5 + 86400 * 1 | y
  case. do. date
  end.
)

NB. 0 is Sunday.
weekday =: 7 | 3 + todayno_z_
valdate =: 3 : 0
  date =. 3 {."1 y
  date -:"1 todate_z_ todayno_z_ date
)

NB. The ISO year and week, which are those of the week's Thursday.
weeknumber =: 3 : 0
  y =. line_j_ y
  thursday =. 3 + (todayno_z_ y) - 7 | 6 + weekday_z_ y
  year , 1 + <. 7 %~ thursday - todayno_z_ 1 1 ,~ year =. {. todate_z_ thursday
)
weeksinyear =: 3 : '{:@weeknumber_z_"1 y ,"0 1 ] 12 28'

NB. A timestamp as milliseconds since 1800, or with a left argument of 1 the reverse.
tsrep =: 3 : 0
  0 tsrep_z_ y
:
  if. x do.
    parts =. 0 24 60 60000 #: y
    (todate_z_ {."1 parts) ,"1 (}."1 parts) %"1 ] 1 1 1000
  else.
    (86400000 * todayno_z_ 3 {."1 y) + (3 }."1 y) +/@:*"1 ] 3600000 60000 1000
  end.
)

NB. The years from the dates y to the dates x, counted in whole months and then days.
tsdiff =: 4 : 0
  'years months days' =. columns_j_ x -"1 y
  borrow =. days < 0
  length =. (todayno_z_ y +"1 ] 0 1 0) - todayno_z_ y
  , years + ((months - borrow) % 12) + (days + borrow * length) % 365
)

timestamp =: 3 : 0
  if. 0 = # y do. y =. 6!:0 '' end.
  if. 1 < # $ y do. timestamp_z_"1 y return. end.
  'year month day hour minute second' =. <. 6 {. y
  two =. _2 {. '0' , ":
  name =. (month - 1) { _3 ]\ 'JanFebMarAprMayJunJulAugSepOctNovDec'
  (two day) , ' ' , name , ' ' , (": year) , ' ' , (two hour) , ':' , (two minute) , ':' , two second
)
tstamp =: timestamp_z_
isotimestamp =: 3 : 0
  '-- ::' 4 7 10 13 16}"1 ' 0' charsub_z_ 4 3 3 3 3 7j3 ": 6 {."1 y
)

NB. The date in a string. With no month's name or leading year, the order is day first, or if x is not 0 month first.
getdate =: 3 : 0
  0 getdate_z_ y
:
  words =. cut_z_ '- / , . : ' charsub_z_ tolower_z_ y
  months =. (_3 <\ 'janfebmaraprmayjunjulaugsepoctnovdec') i. 3&{.&.> words
  if. 3 ~: # words do. '' return. end.
  date =. (months < 12) {"0 1 ({.@(_1&".)&> words) ,. months + 1
  if. 31 >: {. date do. date =. date {~ ((x ~: 0) +. 12 > {. months) { 2 1 0 ,: 2 0 1 end.
  if. 0 > <./ date do. '' return. end.
  date =. date + 3 {. 2000 * 100 > {. date
  if. valdate_z_ date do. date else. '' end.
)

NB. A box for each month of y, which is a year and any months. x is the day that starts the week.
calendar =: 3 : 0
  0 calendar_z_ y
:
  if. 0 = # y =. line_j_ y do. 0 $ a: return. end.
  heading =. , x |. _3 ]\ ' Su Mo Tu We Th Fr Sa'
  pages =. 0 $ a:
  for_month. (}. y) , (1 = # y) # 1 + i. 12 do.
    first =. ({. y) , month , 1
    days =. ((7 | x -~ weekday_z_ first) # 0) , 1 + i. -/ todayno_z_ (first + 0 1 0) ,: first
    title =. 21 {. _12 {. 3 {. 3 }. timestamp_z_ first
    pages =. pages , < title , heading , 6 21 $ 126 {. , 3 {."1 (* days) #"0 1 ] 3 ": ,. days
  end.
)

timex =: 6!:2
timespacex =: 6!:2 , 7!:2@]
usleep =: 00"_@(6!:3)@(%&1e6)
