NB. J's viewmat brings the add-ons for image files with it. Here each is loaded when it is first used.

readbmp_z_ =: 3 : 'readbmp_jbmp_ y [ require ''bmp'''
writebmp_z_ =: 4 : 'x writebmp_jbmp_ y [ require ''bmp'''
readpng_z_ =: 3 : 'readpng_jpng_ y [ require ''png'''
writepng_z_ =: 4 : 'x writepng_jpng_ y [ require ''png'''
viewbmp_z_ =: viewrgb_z_@readbmp_z_
viewpng_z_ =: viewrgb_z_@readpng_z_

viewmat_jviewmat_ =: viewmat_z_
viewrgb_jviewmat_ =: viewrgb_z_

NB. There are no windows to close.
closeall_jviewmat_ =: empty_z_
