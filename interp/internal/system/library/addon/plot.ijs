NB. Programs count on the circle functions that J's plot brings with it.

pi_z_ =: 1p1
sin_z_ =: 1&o.
cos_z_ =: 2&o.
tan_z_ =: 3&o.
sinh_z_ =: 5&o.
cosh_z_ =: 6&o.
tanh_z_ =: 7&o.
arcsin_z_ =: _1&o.
arccos_z_ =: _2&o.
arctan_z_ =: _3&o.
arcsinh_z_ =: _5&o.
arccosh_z_ =: _6&o.
arctanh_z_ =: _7&o.

NB. Radians from degrees, and degrees from radians.
rfd_z_ =: *&1r180p1
dfr_z_ =: %&1r180p1
sind_z_ =: sin_z_@rfd_z_
cosd_z_ =: cos_z_@rfd_z_
tand_z_ =: tan_z_@rfd_z_

NB. The angle of the point that is complex, or a pair.
atan2_z_ =: 12 o. j./^:(2 = #)"1
