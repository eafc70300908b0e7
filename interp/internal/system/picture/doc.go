// Package picture is viewmat and plot: it turns their arguments into an output.Picture.
//
// It draws nothing. A picture keeps the numbers, reduced to more than any terminal can
// show, so that a run of many pictures stays small. Options that only change the looks,
// such as colours and fonts, are passed over. Whatever else is simplified, the caption says.
package picture
